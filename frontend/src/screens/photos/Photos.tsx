import { Camera, CloudOff, Images } from "lucide-preact";
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { mayUndo } from "../../app/access";
import type { ToolProps } from "../../app/feature";
import { t } from "../../i18n/photos";
import { t as tiles } from "../../i18n/sketch-tiles";
import { act, Badge, Banner, Button, Empty, Screen, Sheet, sound, Who } from "../../ui";
import { addPhoto, LIMITS, refusalInWords } from "./intake";
import { Picture } from "./Picture";
import { queue } from "./queue";
import "./photos.css";

function Progress({ photo }: { photo: string }): VNode | null {
  const it = queue.value.find((each) => each.photo === photo);
  if (!it || it.storedAt) return null;
  if (it.refused) {
    return (
      <>
        <Badge tone="danger">{t("refused")}</Badge>
        <small>{refusalInWords(it.refused)}</small>
      </>
    );
  }
  return (
    <Badge tone="warn" icon={CloudOff}>
      {it.received ? t("sending", { percent: Math.floor((100 * it.received) / it.size) }) : t("waiting")}
    </Badge>
  );
}

export function PhotosScreen({ incident, ledger }: ToolProps): VNode {
  const [camera, gallery] = [useRef<HTMLInputElement>(null), useRef<HTMLInputElement>(null)];
  const [refusals, setRefusals] = useState<{ name: string; code: string }[]>([]);
  const [openId, setOpenId] = useState<string>();
  const photos = ledger.of("photo.taken").map((entry, n) => ({ entry, name: t("photo", { n: n + 1 }) }));
  const open = photos.find(({ entry }) => entry.id === openId);

  async function add(event: Event): Promise<void> {
    const input = event.currentTarget as HTMLInputElement;
    const files = [...(input.files ?? [])];
    input.value = "";
    setRefusals([]);
    for (const file of files) {
      const code = await addPhoto(incident, file);
      if (!code) continue;
      sound("error");
      setRefusals((earlier) => [...earlier, { name: file.name, code }]);
    }
  }

  const action = (
    <>
      <Button icon={Images} label={t("pick")} onClick={() => gallery.current?.click()} />
      <Button variant="primary" icon={Camera} onClick={() => camera.current?.click()}>
        {t("take")}
      </Button>
    </>
  );
  return (
    <Screen title={tiles("photos")} action={action}>
      <input ref={camera} hidden type="file" accept="image/*" capture="environment" onChange={add} />
      <input ref={gallery} hidden type="file" accept="image/*,.heic,.heif" multiple onChange={add} />
      {refusals.map(({ name, code }) => (
        <Banner key={name} tone="danger" title={t("refusedFile", { name })}>
          {refusalInWords(code)}
        </Banner>
      ))}
      {photos.length === 0 && <Empty icon={Camera}>{t("empty")}</Empty>}
      <div class="photos-grid">
        {[...photos].reverse().map(({ entry, name }) => (
          <button key={entry.id} type="button" class="photos-photo" onClick={() => setOpenId(entry.id)}>
            <Picture incident={incident} photo={entry.data.photo} alt="" />
            <strong>{name}</strong>
            <Who event={entry.event} />
            <Progress photo={entry.data.photo} />
          </button>
        ))}
      </div>
      <p class="muted small">
        {t("evidence")} {t("limits", LIMITS)}
      </p>
      {open && (
        <Sheet full title={open.name} onClose={() => setOpenId(undefined)}>
          <div class="photos-large">
            <Picture large incident={incident} photo={open.entry.data.photo} alt={open.name} />
          </div>
          <div class="row">
            <Who event={open.entry.event} />
            <Progress photo={open.entry.data.photo} />
          </div>
          {open.entry.data.sha256 && (
            <p class="small muted photos-hash">
              {t("hash")}: {open.entry.data.sha256}
            </p>
          )}
          {mayUndo(open.entry) && (
            <Button onClick={() => act(incident, "event.struck", { event: open.entry.id })}>
              {t("strike")}
            </Button>
          )}
        </Sheet>
      )}
    </Screen>
  );
}
