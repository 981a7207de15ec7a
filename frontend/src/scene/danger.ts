import { standingEvacuations } from "./features/people";
import { standingStops } from "./features/stop";
import { openEntries } from "./features/water";
import type { Ledger } from "./ledger";

/** Anyone can close an incident, so closing one lifts no STOP or evacuation, and brings no swimmer out. */
export const outlivesClosing = (ledger: Ledger): boolean =>
  [standingStops, standingEvacuations, openEntries].some((standing) => standing(ledger).length > 0);
