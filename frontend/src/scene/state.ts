/** The fold: the same state that the API answers with. Screens read the ledger itself. */

import type { LogEvent } from "./entries";
import { VIEWS } from "./hooks";
import { Ledger } from "./ledger";
import type { Rulebook } from "./packs";

export function stateOf(ledger: Ledger): Record<string, unknown> {
  return Object.assign(
    {
      conflicts: ledger.conflicts.map(({ ruling, current }) => ({
        kind: ruling.kind,
        events: current.map(({ id }) => id),
      })),
      deviations: ledger.deviations.map(({ entry, rule, counts }) => ({ event: entry.id, rule, counts })),
    },
    ...VIEWS.map((view) => view(ledger)),
  );
}

export const fold = (events: Iterable<LogEvent>, rules: Rulebook): Record<string, unknown> =>
  stateOf(new Ledger(events, rules));
