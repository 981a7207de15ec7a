import { FolderOpen, Share2 } from "lucide-preact";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { t } from "../../i18n/exchange";
import { device } from "../../log/browser";
import type { Receipt } from "../../log/exchange/accept";
import { readFile, sceneFile } from "../../log/exchange/files";
import { Button, saveFile } from "../../ui";

interface FilesProps {
  incident: string | null;
  report: (work: Promise<Receipt | null>) => Promise<unknown>;
}

async function share(incident: string): Promise<null> {
  const file = await sceneFile(device, incident);
  const save = () => saveFile(file.name, file);
  if (!navigator.canShare?.({ files: [file] })) save();
  // An AbortError is the user closing the sheet.
  else await navigator.share({ files: [file] }).catch((error) => error.name === "AbortError" || save());
  return null;
}

export function Files({ incident, report }: FilesProps): VNode {
  const picker = useRef<HTMLInputElement>(null);
  const picked = async ({ currentTarget: input }: { currentTarget: HTMLInputElement }): Promise<void> => {
    const file = input.files?.[0];
    if (file) await report(readFile(device, file));
    input.value = "";
  };
  return (
    <div class="row exchange-files">
      {incident && (
        <Button icon={Share2} onClick={() => report(share(incident))}>
          {t("shareFile")}
        </Button>
      )}
      <Button icon={FolderOpen} onClick={() => picker.current?.click()}>
        {t("openFile")}
      </Button>
      <input ref={picker} type="file" hidden onChange={picked} />
    </div>
  );
}
