/** The assessment that Badajoz's control room must have soon after the first crew arrives (Annex VII §3.3). */

import { type AnyEntry, isKind } from "../entries";
import type { Ledger } from "../ledger";
import { perLedger } from "../memo";
import { showsArrival } from "../phase";
import { summaryOf } from "../summary";

function isArrival(entry: AnyEntry): boolean {
  if (isKind(entry, "service.moved")) return entry.data.service === "fire" && entry.data.stage === "on_scene";
  const { service, role } = entry.event;
  if (isKind(entry, "unit.status_set") && role === "dispatcher") return entry.data.status === "on_scene";
  return service === "fire" && showsArrival(entry);
}

export const underBadajoz = (ledger: Ledger): boolean =>
  ledger.decision("incident.opened")?.data.region === "badajoz" || !!ledger.decision("mobilisation.set");

/** `at` is when it is due, in milliseconds, and null before the arrival. Undefined when nothing is owed. */
export const assessmentDue = perLedger((ledger): { at: number | null } | undefined => {
  const minutes = ledger.rules.badajoz?.limits.assessment_due?.value;
  const given = ledger
    .of("arrival.reported")
    .some(({ event }) => event.service === "fire" || event.role === "dispatcher");
  if (!minutes || given || !underBadajoz(ledger) || summaryOf(ledger).closed) return undefined;
  const arrival = ledger.entries.find((entry) => ledger.counts(entry) && isArrival(entry));
  return { at: arrival ? ledger.timeOf(arrival) + minutes * 60_000 : null };
});
