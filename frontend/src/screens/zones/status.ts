import type { StatusOf } from "../../app/feature";
import { t } from "../../i18n/zones";

export const zonesStatus: StatusOf = (ledger) => {
  const radii = ledger.decision("zones.set")?.data;
  const safe = ledger.decision("zone.declared")?.data.safe;
  const size = radii ? t("isSet", { hot: radii.hot_m, warm: radii.warm_m }) : t("notSet");
  if (safe === false) return { text: `${size} · ${t("unsafeShort")}`, tone: "danger" };
  if (safe) return { text: `${size} · ${t("safeShort")}`, tone: radii ? "ok" : "warn" };
  return radii ? { text: `${size} · ${t("undeclaredShort")}`, tone: "warn" } : { text: size };
};
