import type { StatusOf } from "../../app/feature";
import { t } from "../../i18n/phases";
import { progressOf } from "../../scene/progress";

export const callStatus: StatusOf = (ledger) => {
  const n = Number(progressOf(ledger).to_dispatch);
  return { text: n ? t("toDispatch", { n }) : t("allSent") };
};
