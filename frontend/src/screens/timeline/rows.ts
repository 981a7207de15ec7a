import { type AnyEntry, type Ledger, perLedger } from "../../scene";

/** Oldest first. A strike or a clinical mark is shown on the entry that it affects, not as a row. */
export const rowsOf = perLedger((ledger): readonly AnyEntry[] => {
  const strikes = ledger.of("event.struck").filter(({ data }) => ledger.get(data.event));
  const marks = new Set<AnyEntry>([...strikes, ...ledger.of("note.withheld")]);
  return marks.size ? ledger.timeline.filter((entry) => !marks.has(entry)) : ledger.timeline;
});

export type Standing = "replaced" | "inConflict";

/** What has become of a decision that no longer stands alone. */
export function standingOf(entry: AnyEntry, ledger: Ledger): Standing | undefined {
  const decision = ledger.counts(entry) ? ledger.decisionOn(entry) : undefined;
  if (!decision) return undefined;
  if (!decision.current.includes(entry)) return "replaced";
  return decision.conflict ? "inConflict" : undefined;
}

/** Whether the server got it only after the incident had been closed. */
export function isLate(entry: AnyEntry, ledger: Ledger): boolean {
  const received = ({ event }: AnyEntry): number => Date.parse(event.received_at ?? "");
  const [closing] = ledger.of("incident.closed");
  return !!closing && received(entry) > received(closing);
}
