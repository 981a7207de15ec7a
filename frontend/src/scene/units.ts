/** Each unit's status, and its times on its latest turnout. */

import type { Entry } from "./entries";
import type { Ledger } from "./ledger";
import { perLedger } from "./memo";

export type UnitStatus = Entry<"unit.status_set">["data"]["status"];

export interface Unit {
  callSign: string;
  status?: UnitStatus;
  times: Partial<Record<UnitStatus, number>>;
}

const SEQUENCE: readonly UnitStatus[] = ["en_route", "on_scene", "free", "at_station"];

/** Going back in the sequence is a correction or a new turnout: the later times no longer hold. */
function timesOf(history: readonly Entry<"unit.status_set">[], ledger: Ledger): Unit["times"] {
  const times: Unit["times"] = {};
  for (const entry of history) {
    const { status } = entry.data;
    const anew = status === "en_route" && (times.free ?? times.at_station) !== undefined;
    for (const later of SEQUENCE.slice(anew ? 0 : SEQUENCE.indexOf(status) + 1)) delete times[later];
    times[status] ??= ledger.timeOf(entry);
  }
  return times;
}

export const unitsOf = perLedger((ledger): readonly Unit[] =>
  ledger.decisions("unit.status_set").map(({ data, history }) => ({
    callSign: data.unit.trim(),
    status: data.status,
    times: timesOf(history, ledger),
  })),
);
