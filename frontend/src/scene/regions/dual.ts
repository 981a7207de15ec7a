/** The dual response of Gran Canaria, from the same tables as the `dispatch` tool. */

import type { Item, Pack, Row } from "../packs";
import { decide } from "../tables";
import { entry, idsIn } from "./entries";

export const PACK = "gran-canaria";

export type Rank = "cabo" | "bombero";

export type Situation = {
  crew: number;
  serious: boolean;
  own_rank: Rank;
  main_rank: Rank;
  superior_present: boolean;
  notable: boolean;
};

export interface DualResponse {
  dual: boolean;
  auxiliary: boolean;
  support: Item[];
  /** The main station, then its alternative. Empty unless the station is auxiliary. */
  dependsOn: Item[];
  steps: Item[];
  rows: Record<"crews" | "response" | "command" | "superior", Row | undefined>;
}

export function dualResponse(pack: Pack, station: Item, situation: Situation): DualResponse {
  const row = (name: string, more = {}): Row | undefined => {
    const table = pack.tables[`dual_${name}`];
    return table && decide(table, { ...situation, ...more });
  };
  const stations = (fact: string): Item[] =>
    idsIn(station, fact).map((id) => entry(pack, "dual_stations", id));
  const response = row("response");
  const [dual, auxiliary] = [response?.then.dual === true, response?.then.auxiliary === true];
  return {
    dual,
    auxiliary,
    support: stations("support"),
    dependsOn: auxiliary ? stations("depends_on") : [],
    steps: ((response?.then.steps ?? []) as string[]).map((id) => entry(pack, "dual_steps", id)),
    rows: { crews: row("crews"), response, command: row("command"), superior: row("superior", { dual }) },
  };
}

const CANARY_CLOCK = {
  timeZone: "Atlantic/Canary",
  weekday: "short",
  hour: "numeric",
  minute: "numeric",
  hourCycle: "h23",
} as const;

/** Monday to Friday within the pack's hours, on the islands' clock. It knows nothing of holidays. */
export function inOfficeHours(pack: Pack, at: number): boolean {
  const parts = new Intl.DateTimeFormat("en-GB", CANARY_CLOCK).formatToParts(at);
  const { weekday = "", hour, minute } = Object.fromEntries(parts.map(({ type, value }) => [type, value]));
  const { min = 0, max = 0 } = pack.limits.dual_office_hours ?? {};
  const time = Number(hour) + Number(minute) / 60;
  return !["Sat", "Sun"].includes(weekday) && time >= min && time <= max;
}
