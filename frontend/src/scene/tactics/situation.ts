/** What an incident's log means for its tactic: the conditions that hold, the calls to make, the moves to suggest. */

import type { Decision } from "../decisions";
import type { Entry } from "../entries";
import type { Ledger } from "../ledger";
import { perLedger } from "../memo";
import type { Pack, Row } from "../packs";
import { type Facts, holds } from "../tables";
import { type Callout, callouts, PACK, type Phase, type Tactic, tacticOf } from "./callouts";

const applying = (ledger: Ledger, table: string, facts: Facts): Row[] =>
  ledger.rules[PACK]?.tables[table]?.rows.filter((row) => holds(row.when, facts)) ?? [];

/** Those logged one by one, or the number collected on the form if that is larger. */
export function victimsOf(ledger: Ledger): number {
  const counts = ledger.decision("tactic.answered", "casualty-count")?.current ?? [];
  return Math.max(
    ledger.victims.length,
    ...counts.map(({ data }) => Number.parseInt(data.text ?? "", 10) || 0),
  );
}

const factsOf = perLedger(
  (ledger): Facts => ({
    code: ledger.decision("tactic.set")?.data.code ?? "none",
    type: ledger.decision("incident.opened")?.data.type,
    victims: victimsOf(ledger),
    trapped: ledger.decisions("victim.trapped").some(({ data }) => data.level !== "none"),
    panel: ledger.of("panel.read").length > 0,
    ...Object.fromEntries(
      ledger.decisions("tactic.answered").map(({ data }) => [`answer.${data.field}`, data.option]),
    ),
  }),
);

/** What the log implies, unless somebody has said otherwise. */
export const holdingOf = perLedger((ledger): ReadonlySet<string> => {
  const implied = applying(ledger, "implied-conditions", factsOf(ledger));
  const holding = new Set(implied.flatMap(({ then }) => then.conditions as string[]));
  for (const { data } of ledger.decisions("tactic.condition"))
    holding[data.holds ? "add" : "delete"](data.condition);
  return holding;
});

export interface Move {
  to: Tactic;
  reason: Row;
}

/** One for each family, since the pack lists a family's gravest move first. */
export const movesOf = perLedger((ledger): Move[] => {
  const pack = ledger.rules[PACK];
  const ticked = Object.fromEntries([...holdingOf(ledger)].map((id) => [`condition.${id}`, true]));
  const declined = ledger.of("tactic.declined").filter(({ data }) => data.victims >= victimsOf(ledger));
  const moves: Move[] = [];
  for (const reason of applying(ledger, "moves", { ...factsOf(ledger), ...ticked })) {
    const to = pack && tacticOf(pack, String(reason.then.code));
    if (!to || declined.some(({ data }) => data.code === to.id)) continue;
    if (!moves.some((move) => move.to.group === to.group)) moves.push({ to, reason });
  }
  return moves;
});

export interface Call extends Callout {
  made: Decision<"tactic.mobilised"> | undefined;
  /** When it was last notified under another tactic or phase. */
  earlier: Entry<"tactic.mobilised"> | undefined;
}

/** A phase's checklist: one line for each service, even where the table gives it two rows. */
export function callsOf(ledger: Ledger, pack: Pack, tactic: Tactic, phase: Phase): Call[] {
  const rows = callouts(pack, tactic, phase, holdingOf(ledger));
  const notified = ledger.decisions("tactic.mobilised").filter(({ data }) => data.status === "notified");
  return rows
    .filter((row, place) => rows.findIndex(({ service }) => service.id === row.service.id) === place)
    .map((first) => {
      const { id } = first.service;
      const own = rows.filter(({ service }) => service.id === id);
      const due = own.filter((row) => row.due);
      const made = ledger.decision("tactic.mobilised", tactic.id, phase, id);
      return {
        ...first,
        conditions: own.flatMap((row) => row.conditions),
        tasks: (due.length ? due : own).flatMap((row) => row.tasks),
        due: due.length > 0,
        made,
        earlier: notified.findLast((call) => call !== made && call.data.service === id)?.ruling,
      };
    });
}

/** A call that nobody answered is still to be made. */
export const isPending = ({ due, made }: Call): boolean => (made ? made.data.status === "unreachable" : due);
