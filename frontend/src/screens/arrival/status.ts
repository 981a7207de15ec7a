import type { StatusOf } from "../../app/feature";
import { t } from "../../i18n/arrival";

export const arrivalStatus: StatusOf = (ledger) => {
  const n = ledger.decisions("hazard.marked").filter(({ data }) => data.status === "present").length;
  if (n) return { text: t("hazardCount", { n }), tone: "danger" };
  return { text: t(ledger.of("arrival.reported").length ? "reportSent" : "reportDue") };
};
