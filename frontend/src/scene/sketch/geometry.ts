/** The measures that the placement rules need: the twin of `fieldapp.scene.sketch.roads` and `site`. */

import type { KindData } from "../kinds";
import { itemOf, limitOf, listOf, type Rulebook } from "../packs";

export type Situation = KindData<"sketch.chosen">;
export type Placement = KindData<"sketch.placed">;

/** The one number that the sketch takes from a limit. */
export function figure(rules: Rulebook, name: string): number {
  const { value, min, max } = limitOf(rules, "valencia", name);
  return value ?? min ?? max ?? 0;
}

/** Distances across the road. Traffic passes to the left of `edge` if `side` is 1, else to its right. */
export interface Blockage {
  width: number;
  centre: number;
  edge: number;
  side: number;
}

export function blockage(rules: Rulebook, { road, lane }: Situation): Blockage {
  const step = figure(rules, "sketch_lane_width");
  const width = (road === "motorway" ? 3 : 2) * step;
  if (lane === "right") return { width, centre: step / 2, edge: step, side: 1 };
  if (lane === "all") return { width, centre: width / 2, edge: width, side: 1 };
  const median = width + figure(rules, "sketch_shoulder_width");
  const edge = { centre: step, left: width - step, median }[lane];
  return { width, centre: edge + step / 2, edge, side: -1 };
}

/** Length and width. Whatever is not a vehicle is a point. */
export function sizeOf(rules: Rulebook, kind: string): [number, number] {
  const facts = itemOf(listOf(rules, "valencia", "sketch_kinds"), kind)?.facts;
  return [Number(facts?.length_m ?? 0), Number(facts?.width_m ?? 0)];
}

export function turned(degrees: number): [cos: number, sin: number] {
  const radians = (degrees * Math.PI) / 180;
  return [Math.cos(radians), Math.sin(radians)];
}

/** How far a vehicle reaches across the road from its centre. */
export function reachAcross(rules: Rulebook, it: Placement): number {
  const [length, width] = sizeOf(rules, it.kind);
  const [cos, sin] = turned(it.angle_deg);
  return (length * Math.abs(sin) + width * Math.abs(cos)) / 2;
}

/** From a point to the nearest part of something. */
export function distanceTo(rules: Rulebook, it: Placement, fromX: number, fromY: number): number {
  const [length, width] = sizeOf(rules, it.kind);
  const [cos, sin] = turned(it.angle_deg);
  const [x, y] = [it.x_m - fromX, it.y_m - fromY];
  return Math.hypot(
    Math.max(0, Math.abs(x * cos + y * sin) - length / 2),
    Math.max(0, Math.abs(y * cos - x * sin) - width / 2),
  );
}
