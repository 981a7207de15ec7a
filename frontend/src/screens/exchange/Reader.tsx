import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { t } from "../../i18n/exchange";
import { FrameReader, type Progress } from "../../log/exchange/frames";
import { QrScanner } from "../../ui/QrScanner";
import { fountainReady } from "./useOffer";

export function Reader({ onRead }: { onRead: (text: string) => void }): VNode {
  const reader = useMemo(() => new FrameReader(), []);
  const [progress, setProgress] = useState<Progress>({ have: 0, need: 1 });
  const scanned = async (_text: string, frame: Uint8Array): Promise<void> => {
    await fountainReady();
    const result = await reader.read(frame);
    if (typeof result === "string") onRead(result);
    else if (result) setProgress(result);
  };
  return (
    <div class="exchange-reader">
      <QrScanner onScan={scanned} />
      <progress aria-label={t("progress")} value={progress.have} max={progress.need} />
    </div>
  );
}
