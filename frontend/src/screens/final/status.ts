import type { StatusOf } from "../../app/feature";
import { t } from "../../i18n/phases";
import { phaseOf, unmetForReopening } from "../../scene/phase";

export const finalStatus: StatusOf = (ledger) => {
  if (ledger.of("road.reopened").length) return { text: t("reopened"), tone: "ok" };
  if (phaseOf(ledger) !== "final") return null;
  const n = unmetForReopening(ledger).length;
  return n ? { text: t("toReopen", { n }) } : { text: t("mayReopen"), tone: "ok" };
};
