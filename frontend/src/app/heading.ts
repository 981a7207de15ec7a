import { type Ledger, summaryOf } from "../scene";
import { titleOf } from "./incidentTypes";

export interface Heading {
  title: string;
  place: string | null;
  /** When it was opened and, if it has been, closed: milliseconds since 1970. */
  from: number | undefined;
  until: number | undefined;
}

/** How an incident is named and timed wherever it is shown. */
export function headingOf(ledger: Ledger): Heading {
  const { type, tactic, place } = summaryOf(ledger);
  const opened = ledger.decision("incident.opened")?.history[0] ?? ledger.entries[0];
  const closed = ledger.of("incident.closed")[0];
  return {
    title: titleOf(type, tactic),
    place,
    from: opened && ledger.timeOf(opened),
    until: closed && ledger.timeOf(closed),
  };
}
