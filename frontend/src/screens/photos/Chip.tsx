import { Camera } from "lucide-preact";
import type { VNode } from "preact";
import type { SceneProps } from "../../app/feature";
import { incidentHref } from "../../app/router";
import { t } from "../../i18n/photos";
import { BarChip } from "../../ui";
import { queuedIn } from "./status";

/** The bar's own count is of events: without this it would say that all was sent. */
export function PhotosChip({ incident, ledger }: SceneProps): VNode | null {
  const unsent = queuedIn(ledger).filter(({ storedAt }) => !storedAt).length;
  if (!unsent) return null;
  return (
    <BarChip href={incidentHref(incident, "photos")} icon={Camera} tone="warn">
      <span class="visually-hidden">{t("chip")} </span>
      {unsent}
    </BarChip>
  );
}
