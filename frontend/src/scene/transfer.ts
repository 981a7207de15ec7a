/** Who commands the incident, and where a transfer of command stands. */

import type { Decision } from "./decisions";
import type { Entry } from "./entries";
import { levelOf } from "./features/command";
import type { Ledger } from "./ledger";
import { allows, limitOf } from "./packs";

export const chiefOf = (ledger: Ledger): Decision<"command.assumed"> | undefined =>
  ledger.decision("command.assumed", "incident", null);

export interface Offer {
  entry: Entry<"command.offered">;
  declined?: Entry<"command.declined">;
}

/** The latest offer of the present command. Accepting it, like any change of commander, ends it. */
export function offerOf(ledger: Ledger): Offer | undefined {
  const present = new Set<unknown>(chiefOf(ledger)?.current);
  const entry = ledger.of("command.offered").findLast(({ data }) => present.has(ledger.get(data.command)));
  if (!entry || ledger.of("incident.closed").length) return undefined;
  return {
    entry,
    declined: ledger.of("command.declined").find(({ data }) => ledger.get(data.offer) === entry),
  };
}

export const lacksCommandPost = (ledger: Ledger): boolean =>
  allows(limitOf(ledger.rules, "gran-canaria", "command_post_levels"), levelOf(ledger)) &&
  !ledger.decision("command.post_opened");
