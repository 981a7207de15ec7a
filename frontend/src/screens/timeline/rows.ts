import { type AnyEntry, isKind, type KindName, type Ledger, perLedger } from "../../scene";

/** Oldest first. A strike or a clinical mark is shown on the entry that it affects, not as a row. */
export const rowsOf = perLedger((ledger): readonly AnyEntry[] =>
  ledger.timeline.filter((entry) => {
    if (isKind(entry, "note.withheld")) return !ledger.counts(entry);
    return !(isKind(entry, "event.struck") && ledger.counts(entry) && ledger.get(entry.data.event));
  }),
);

export type Standing = "replaced" | "inConflict";

/** What has become of the decisions that no longer stand alone. */
export const standingsOf = perLedger((ledger: Ledger): ReadonlyMap<AnyEntry, Standing> => {
  const standings = new Map<AnyEntry, Standing>();
  const kinds = new Set<KindName>();
  for (const { kind, spec } of ledger.entries) if (spec?.subject) kinds.add(kind as KindName);
  for (const { history, current, conflict } of [...kinds].flatMap((kind) => ledger.decisions(kind))) {
    for (const entry of history) {
      if (!current.includes(entry)) standings.set(entry, "replaced");
      else if (conflict) standings.set(entry, "inConflict");
    }
  }
  return standings;
});

/** Whether the server got it only after the incident had been closed. */
export function isLate(entry: AnyEntry, ledger: Ledger): boolean {
  const received = ({ event }: AnyEntry): number => Date.parse(event.received_at ?? "");
  const [closing] = ledger.of("incident.closed");
  return !!closing && received(entry) > received(closing);
}
