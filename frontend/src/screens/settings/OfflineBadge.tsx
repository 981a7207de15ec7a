import type { VNode } from "preact";
import { t } from "../../i18n/frame";
import { offlineReady } from "../../log";
import { Badge } from "../../ui/Badge";

export function OfflineBadge(): VNode {
  return offlineReady.value ? (
    <Badge tone="ok">{t("offlineReady")}</Badge>
  ) : (
    <Badge tone="warn">{t("offlinePending")}</Badge>
  );
}
