/** What a list of incidents shows of each: the twin of `fieldapp.scene.summary`. */

import type { LogEvent } from "./entries";
import type { KindData } from "./kinds";
import { Ledger } from "./ledger";
import { perLedger } from "./memo";

export type IncidentType = KindData<"incident.opened">["type"];

export const SUMMARY_KINDS: ReadonlySet<string> = new Set([
  "incident.opened",
  "incident.closed",
  "incident.joined",
  "place.described",
  "place.located",
  "tactic.set",
  "event.struck",
]);

/** `type` and `opened_at` are null until `incident.opened` arrives. */
export interface Summary {
  type: IncidentType | null;
  tactic: string | null;
  place: string | null;
  drill: boolean;
  closed: boolean;
  opened_at: string | null;
  joined_into: string | null;
  time_zone: string | null;
  packs: Record<string, string>;
}

export const openingPlace = (ledger: Ledger): string | null =>
  ledger.decision("incident.opened")?.current.findLast((entry) => entry.data.place)?.data.place ?? null;

/** The place as it was last put in words, which may be all that is known. */
export const placeText = (ledger: Ledger): string | null =>
  ledger.decision("place.described")?.data.text ?? openingPlace(ledger);

function coordinates(ledger: Ledger): string | null {
  const fix = ledger.decision("place.located")?.data;
  return fix ? `${fix.lat.toFixed(5)}, ${fix.lon.toFixed(5)}` : null;
}

export const summaryOf = perLedger((ledger): Summary => {
  const opened = ledger.decision("incident.opened");
  const first = opened?.history[0];
  return {
    type: opened?.data.type ?? null,
    tactic: ledger.decision("tactic.set")?.data.code ?? null,
    place: placeText(ledger) || coordinates(ledger),
    drill: opened?.data.drill ?? false,
    closed: ledger.of("incident.closed").length > 0,
    opened_at: first?.event.at ?? null,
    joined_into: ledger.decision("incident.joined")?.data.into ?? null,
    time_zone: first?.data.time_zone ?? null,
    packs: first?.data.packs ?? {},
  };
});

/** Whether the incident was opened as this type, or its tactic has since made it one. */
export const runsAs = (ledger: Ledger, type: string): boolean =>
  summaryOf(ledger).type === type || ledger.decision("tactic.set")?.data.scene === type;

export const summarise = (events: Iterable<LogEvent>): Summary =>
  summaryOf(
    new Ledger(
      [...events].filter((event) => SUMMARY_KINDS.has(event.kind)),
      {},
    ),
  );
