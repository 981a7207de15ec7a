import type { StatusOf } from "../../app/feature";
import { say } from "../../i18n";
import { t } from "../../i18n/people";
import { listOf } from "../../scene";
import { standingEvacuations } from "../../scene/features/people";
import { dueForRelief, inHotZone, peopleOf, rollCallOf } from "../../scene/people";
import { unitsOf } from "../../scene/units";
import { useNow } from "../../ui/useNow";
import { namesOf, PACK } from "./words";

export const peopleStatus: StatusOf = (ledger) => {
  const due = dueForRelief(ledger, useNow());
  if (due.length) return { text: t("reliefFor", { who: namesOf(due) }), tone: "warn" };
  const present = peopleOf(ledger).filter(({ where }) => where !== "left").length;
  return { text: t("summary", { present, hot: inHotZone(ledger).length }) };
};

export const rollCallStatus: StatusOf = (ledger) => {
  const n = rollCallOf(ledger, useNow())?.missing.length;
  if (n === undefined) {
    const who = ledger.of("rollcall.ended").at(-1)?.data.missing.join(", ");
    return who ? { text: t("endedMissing", { who }), tone: "danger" } : null;
  }
  return n ? { text: t("missingCount", { n }), tone: "danger" } : { text: t("allSafe"), tone: "ok" };
};

export const evacuationStatus: StatusOf = (ledger) =>
  standingEvacuations(ledger).length ? { text: t("inForce"), tone: "danger" } : null;

export const unitsStatus: StatusOf = (ledger) => {
  const counts = listOf(ledger.rules, PACK, "unit_statuses").items.flatMap(({ id, text }) => {
    const count = unitsOf(ledger).filter(({ status }) => status === id).length;
    return count ? `${say(text)}: ${count}` : [];
  });
  return counts.length ? { text: counts.join(" · ") } : null;
};
