import type { StatusOf } from "../../app/feature";
import { t } from "../../i18n/photos";
import type { Ledger } from "../../scene";
import { isWaiting, type Queued, queue } from "./queue";

export function queuedIn(ledger: Ledger): Queued[] {
  const photos = new Set(ledger.of("photo.taken").map(({ data }) => data.photo));
  return queue.value.filter(({ photo }) => photos.has(photo));
}

export const photosStatus: StatusOf = (ledger) => {
  const [n, own] = [ledger.of("photo.taken").length, queuedIn(ledger)];
  const [waiting, refused] = [own.filter(isWaiting).length, own.filter((it) => it.refused).length];
  const words = [
    n ? t("count", { n }) : t("none"),
    waiting && t("waitingCount", { n: waiting }),
    refused && t("refusedCount", { n: refused }),
  ];
  return { text: words.filter(Boolean).join(" · "), tone: refused ? "danger" : waiting ? "warn" : undefined };
};
