/** The services of a tactic, and which of them the conditions call out: the twin of `fieldapp.scene.tactics.callouts`. */

import { type Item, itemOf, type Pack, type Row } from "../packs";
import { holds } from "../tables";

export const PACK = "euskadi";
export const PHASES = ["automatic", "deferred"] as const;
export type Phase = (typeof PHASES)[number];

export interface Tactic extends Item {
  facts?: {
    table?: string;
    scene?: "traffic" | "water";
    collect?: string[];
    remarks?: string[];
    words?: string;
    also?: string;
  };
}

/** A row of a tactic's table. Any one of `conditions` calls the service out; `codes` limits it to those tactics. */
export interface Callout {
  service: Item;
  conditions: Item[];
  codes: string[];
  tasks: Item[];
  doubts: Item[];
  due: boolean;
}

export const tacticsOf = (pack: Pack): Tactic[] => pack.lists.tactics?.items ?? [];

export const tacticOf = (pack: Pack, code: string | undefined): Tactic | undefined =>
  tacticsOf(pack).find(({ id }) => id === code);

/** A service's own table may name what no list has: then the name is shown as it is written. */
export const entry = (pack: Pack, listing: string, id: string): Item =>
  itemOf(pack.lists[listing], id) ?? { id, text: { es: id } };

const names = (values: unknown): string[] => [values ?? []].flat().map(String);

export function callouts(
  pack: Pack,
  tactic: Tactic,
  phase: Phase,
  holding: Iterable<string> = [],
): Callout[] {
  const entries = (listing: string, ids: unknown) => names(ids).map((id) => entry(pack, listing, id));
  const rows: Row[] = pack.tables[`${tactic.facts?.table ?? tactic.id}.${phase}`]?.rows ?? [];
  return rows.map(({ when, then }) => ({
    service: entry(pack, "services", String(then.service)),
    conditions: entries("conditions", when?.condition),
    codes: names(when?.code),
    tasks: entries("tasks", then.tasks),
    doubts: entries("doubts", then.doubts),
    due: [null, ...holding].some((condition) => holds(when, { code: tactic.id, condition })),
  }));
}
