import { ImageOff } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../../i18n/photos";
import { api, kv } from "../../log";
import { THUMBNAIL_PX } from "./intake";
import { originalKey, previewKey, queue } from "./queue";

interface PictureProps {
  incident: string;
  photo: string;
  large?: boolean;
}

const LARGE_PX = 1600;
const RETRY_MS = 5000;

/** From the device if it has the picture; else from the server, and then it is kept. */
async function fetchPicture(it: PictureProps): Promise<Blob> {
  const edge = it.large ? LARGE_PX : THUMBNAIL_PX;
  const own = it.large ? await kv.get<Blob>(originalKey(it)) : undefined;
  const kept = own && own.type !== "image/heic" ? own : await kv.get<Blob>(previewKey(it, edge));
  if (kept) return kept;
  const picture = await (await api(`/incidents/${it.incident}/photos/${it.photo}?edge=${edge}`)).blob();
  await kv.set(previewKey(it, edge), picture).catch(() => {});
  return picture;
}

export function Picture(props: PictureProps & { alt: string }): VNode {
  const { incident, photo, large, alt } = props;
  const [url, setUrl] = useState<string>();
  const [failures, setFailures] = useState(0);
  const own = queue.value.find((it) => it.photo === photo);
  useEffect(() => {
    if (url) return () => URL.revokeObjectURL(url);
    let wanted = true;
    const attempt = (): void =>
      void fetchPicture({ incident: own?.incident ?? incident, photo, large }).then(
        (picture) => wanted && setUrl(URL.createObjectURL(picture)),
        () => wanted && setFailures(failures + 1),
      );
    const timer = setTimeout(attempt, failures ? RETRY_MS : 0);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [url, url ? 0 : failures]);

  // The browser's own menu would offer to share it.
  if (url)
    return <img src={url} alt={alt} draggable={false} onContextMenu={(event) => event.preventDefault()} />;
  if (large) return <Picture {...props} large={false} />;
  return (
    <span class="photos-missing small muted">
      <ImageOff aria-hidden="true" />
      {failures > 0 && !own?.refused && t("notHere")}
    </span>
  );
}
