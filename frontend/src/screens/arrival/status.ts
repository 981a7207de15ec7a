import type { StatusOf } from "../../app/feature";
import { say } from "../../i18n";
import { t } from "../../i18n/arrival";
import { hazardStatus, planList } from "../../scene/accident";

export const arrivalStatus: StatusOf = (ledger) => {
  const present = planList(ledger, "scene_hazards").items.filter(
    ({ id }) => hazardStatus(ledger, id) === "present",
  );
  if (present.length) return { text: present.map(({ text }) => say(text)).join(" · "), tone: "danger" };
  return { text: t(ledger.of("arrival.reported").length ? "reportSent" : "reportDue") };
};
