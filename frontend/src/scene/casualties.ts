/** Where each victim stands: survey, triage and rescue priority (Valencia §8.2.3). */

import { countOf, planList } from "./accident";
import { freedOf } from "./features/extrication";
import type { Ledger } from "./ledger";
import { perLedger } from "./memo";
import { type Item, tableOf } from "./packs";
import { toEvacuate, unaccounted } from "./phase";
import { decide } from "./tables";

export type Tag = "red" | "yellow" | "green" | "black";

export const tagOf = (ledger: Ledger, victim: string): Tag | undefined =>
  ledger.decision("victim.triaged", victim)?.data.tag;

export const findingOf = (ledger: Ledger, victim: string, sign: string): string | undefined =>
  ledger.decision("victim.surveyed", victim, sign)?.data.finding;

export const isSurveyed = (ledger: Ledger, victim: string): boolean =>
  planList(ledger, "survey_signs").items.every(({ id }) => findingOf(ledger, victim, id));

export const isAirwayTrapped = (ledger: Ledger, victim: string): boolean =>
  !freedOf(ledger, victim) && !!ledger.decision("victim.airway_trapped", victim)?.data.trapped;

/** Undefined while nobody has said. */
export function isTrapped(ledger: Ledger, victim: string): boolean | undefined {
  if (freedOf(ledger, victim)) return false;
  if (ledger.decision("plan.chosen", victim) || isAirwayTrapped(ledger, victim)) return true;
  const level = ledger.decision("victim.trapped", victim)?.data.level;
  if (level) return level !== "none";
  return tagOf(ledger, victim) === "green" || countOf(ledger, "trapped") === 0 ? false : undefined;
}

export function allFound(ledger: Ledger): boolean {
  const counted = ledger.decision("arrival.checked", "counted")?.data.result === "pass";
  return unaccounted(ledger) === 0 && (counted || !!countOf(ledger, "victims"));
}

/** START, one question at a time: the colour once the answers decide it, or else what to ask. */
export function triage(ledger: Ledger, answers: Record<string, boolean>): { tag?: Tag; ask?: Item } {
  const row = decide(tableOf(ledger.rules, "valencia", "start"), answers);
  if (row) return { tag: row.then.tag as Tag };
  return { ask: planList(ledger, "start_questions").items.find(({ id }) => !(id in answers)) };
}

/** The victims who still need care, the most pressing first. */
export const byPriority = perLedger((ledger): string[] => {
  const table = tableOf(ledger.rules, "valencia", "rescue_priority");
  const ordered = (ledger.decision("rescue.ordered")?.data.victims ?? []).map((id) => ledger.victim(id));
  function place(victim: string): number {
    const facts = { airway_trapped: isAirwayTrapped(ledger, victim), tag: tagOf(ledger, victim) };
    const rank = Number(decide(table, facts)?.then.rank ?? 0);
    if (rank === 0) return -1;
    return ordered.includes(victim) ? ordered.indexOf(victim) : ordered.length + rank;
  }
  return [...toEvacuate(ledger)].sort((a, b) => place(a) - place(b));
});

/** When anything about the survey was last logged. */
export function lastSurveyed(ledger: Ledger, victim: string): number | undefined {
  const times = [...ledger.of("victim.surveyed"), ...ledger.of("victim.reassessed")]
    .filter(({ data }) => ledger.victim(data.victim) === victim)
    .map((entry) => ledger.timeOf(entry));
  return times.length ? Math.max(...times) : undefined;
}
