/** The warning level of a weather reading: the twin of `fieldapp.scene.regions.weather`. */

import type { Bounds, Item, Pack, Row } from "../packs";
import { decide, type Facts, holds } from "../tables";
import { idsIn, itemsOf } from "./entries";

export const PACK = "euskadi";
const WARNINGS = ["yellow", "orange", "red"] as const;
export const LEVELS = ["green", ...WARNINGS] as const;
export type Level = (typeof LEVELS)[number];

/** The edge at which each level starts, and the row of the pack that gave them. */
export interface Scale {
  edges: Partial<Record<Level, Bounds>>;
  row?: Row;
}

export const levelOn = ({ edges }: Scale, value: number): Level =>
  WARNINGS.findLast((level) => edges[level] && holds({ value: edges[level] }, { value })) ?? "green";

export const redUnknown = ({ edges }: Scale): boolean => !!edges.orange && !edges.red;

export const gaugeScale = (gauge: Item): Scale => ({
  edges: Object.fromEntries(
    ((gauge.facts?.levels ?? []) as number[]).map((gte, place) => [WARNINGS[place], { gte }]),
  ),
});

/** It has no edges where the procedure gives none. */
export function scaleOf(pack: Pack, hazard: Item, facts: Facts): Scale {
  const table = pack.tables[`weather_${hazard.id}`];
  const row = table && decide(table, facts);
  return {
    edges: Object.fromEntries(
      WARNINGS.flatMap((level) => (row?.then[level] ? [[level, row.then[level]]] : [])),
    ),
    row,
  };
}

/** "2026-06-15" as 615. */
export const monthDay = (date: string): number => Number(date.slice(-5).replace("-", ""));

/** A typed reading. Null when it is no number, or none that the hazard can have. */
export function readValue(hazard: Item, text: string): number | null {
  const digits = text.trim().replace("−", "-").replace(",", ".");
  const { min, max, whole } = hazard.facts as { min: number; max: number; whole?: boolean };
  const value = /^[+-]?(\d+\.?\d*|\.\d+)$/.test(digits) ? Number(digits) : Number.NaN;
  return value >= min && value <= max && !(whole && value % 1) ? value : null;
}

export const atLevel = (pack: Pack, list: string, level: Level): Item[] =>
  itemsOf(pack, list).filter((item) => idsIn(item, "levels").includes(level));

export const concerned = (pack: Pack, list: string, hazard: Item, level: Level): Item[] =>
  itemsOf(pack, list).filter(
    (item) => level !== "green" && idsIn(item, "families").includes(hazard.group ?? ""),
  );
