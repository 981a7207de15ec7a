/** A station's water kit against the quantities of the instruction (Gran Canaria, water §7.6 and §7.7). */

import type { Item } from "./packs";

/** How many there are of each item counted so far, or `na` where the station needs none. */
export type Counts = Readonly<Record<string, number | "na">>;

/** "One for each vest" follows the vests that the station has, or should have if it has fewer. */
export function required(item: Item, items: readonly Item[], counts: Counts): number {
  const per = item.facts?.per as string[] | undefined;
  if (!per) return Number(item.facts?.min ?? 1);
  return items
    .filter(({ id }) => per.includes(id))
    .reduce((sum, { id, facts }) => sum + Math.max(Number(counts[id]) || 0, Number(facts?.min ?? 1)), 0);
}

export function shortfalls(items: readonly Item[], counts: Counts): [item: Item, missing: number][] {
  return items.flatMap((item): [Item, number][] => {
    const count = counts[item.id];
    const missing = typeof count === "number" ? required(item, items, counts) - count : 0;
    return missing > 0 ? [[item, missing]] : [];
  });
}
