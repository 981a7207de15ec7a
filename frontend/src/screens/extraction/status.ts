import type { StatusOf } from "../../app/feature";
import { t } from "../../i18n/victims";
import { progressOf } from "../../scene/progress";

export const extractionStatus: StatusOf = (ledger) => {
  const n = Number(progressOf(ledger).trapped);
  return n ? { text: t("stillTrapped", { n }), tone: "warn" } : null;
};
