/** The decision-table evaluator: the twin of `fieldapp.packs.tables`. */

import type { Condition, Row, Table } from "./packs";

export type Facts = Readonly<Record<string, unknown>>;

function meets(fact: unknown, wanted: Condition[string]): boolean {
  if (Array.isArray(wanted)) return wanted.some((option) => option === fact);
  if (typeof wanted !== "object") return wanted === fact;
  const { gte = -Infinity, gt = -Infinity, lte = Infinity, lt = Infinity } = wanted;
  return typeof fact === "number" && fact >= gte && fact > gt && fact <= lte && fact < lt;
}

/** Whether the facts meet every part of the condition. A missing fact meets nothing. */
export const holds = (condition: Condition | undefined, facts: Facts): boolean =>
  Object.entries(condition ?? {}).every(([name, wanted]) => meets(facts[name], wanted));

/** The first row that applies. */
export const decide = (table: Table, facts: Facts): Row | undefined =>
  table.rows.find((row) => holds(row.when, facts));
