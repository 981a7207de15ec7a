import type { StatusOf } from "../../app/feature";
import { t } from "../../i18n/victims";
import { unaccounted } from "../../scene/phase";

export const victimsStatus: StatusOf = (ledger) => {
  const missing = unaccounted(ledger);
  if (missing) return { text: t("missing", { n: missing }), tone: "warn" };
  return { text: ledger.victims.length ? t("count", { n: ledger.victims.length }) : t("none") };
};
