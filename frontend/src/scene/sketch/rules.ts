/** The rules that a placement can break: the twin of `fieldapp.scene.sketch.rules`. */

import type { Ledger } from "../ledger";
import { perLedger } from "../memo";
import type { Rulebook } from "../packs";
import { blockage, distanceTo, figure, type Placement, reachAcross, type Situation } from "./geometry";

export const FIRST_ENGINE = "fire_engine-1";
export const MAIN_WRECK = "wreck-1";
const RESPONDERS = ["fire_engine", "ambulance", "patrol"];
const SLACK_M = 0.26;

type Scene = ReadonlyMap<string, Placement>;
/** The rule, and the figure that the placement was held to. */
export type Breach = [rule: string, limit?: number];

/** What is on the scene now, by item. */
export const standing = perLedger(
  (ledger): Scene =>
    new Map(
      ledger.decisions("sketch.placed").flatMap(({ data }) => (data.removed ? [] : [[data.item, data]])),
    ),
);

/** Of the hot and warm zones: as set, or else as the pack offers them. */
export function radii(ledger: Ledger): [hot: number, warm: number] {
  const zones = ledger.decision("zones.set")?.data;
  return [
    zones?.hot_m ?? figure(ledger.rules, "hot_zone"),
    zones?.warm_m ?? figure(ledger.rules, "warm_zone"),
  ];
}

/** The zones follow the wreck, unless wrecks lie across the whole road. */
export function centreY(rules: Rulebook, sketch: Situation, scene: Scene): number {
  const wreck = scene.get(MAIN_WRECK);
  return wreck && sketch.lane !== "all" ? wreck.y_m : blockage(rules, sketch).centre;
}

const along = (scene: Scene, kind: string): number[] =>
  [...scene.values()].filter((other) => other.kind === kind).map((other) => other.x_m);

function* vehicle(it: Placement, sketch: Situation, scene: Scene, rules: Rulebook): Generator<Breach> {
  const police = it.traffic_police ?? sketch.traffic_police;
  const impassable = it.impassable ?? sketch.impassable;
  const road = blockage(rules, sketch);
  const [engine, patrol, first] = [it.kind === "fire_engine", it.kind === "patrol", it.item === FIRST_ENGINE];
  const tilt = Math.min(Math.abs(it.angle_deg) % 180, 180 - (Math.abs(it.angle_deg) % 180));
  const straight = tilt <= figure(rules, "sketch_parallel_tolerance");
  const oncoming = sketch.road === "conventional" && it.x_m > 0 && it.y_m > road.width / 2;

  if (it.x_m >= 0 && !oncoming && (first || police || impassable || patrol)) yield ["upstream"];
  if (engine && !police && (first || impassable)) {
    const widest = figure(rules, "sketch_oblique");
    if (first && straight) yield ["oblique", widest];
    if (tilt > widest) yield ["angle", widest];
    const wreck = scene.get(MAIN_WRECK);
    const outer = wreck ? wreck.y_m + road.side * reachAcross(rules, { ...wreck, kind: "wreck" }) : road.edge;
    const out = road.side * (it.y_m - outer) + reachAcross(rules, it);
    if (sketch.lane !== "all" && out > SLACK_M) yield ["projects"];
  } else if (!straight) yield ["parallel"];
  if (engine && !(first || police || impassable) && it.x_m <= 0) yield ["beyond"];
  const lead = scene.get(FIRST_ENGINE);
  if (impassable && !first && !patrol && it.x_m < 0 && lead) {
    const rear = along(scene, "fire_engine").filter((x) => x < lead.x_m);
    if (it.x_m > lead.x_m || (!engine && rear.length && it.x_m < Math.min(...rear))) yield ["between"];
  }
  const patrols = along(scene, "patrol").filter((x) => x < 0);
  if (!patrol && patrols.length && it.x_m < Math.min(...patrols)) yield ["behind_patrol"];
}

function* warning(it: Placement, sketch: Situation, scene: Scene, rules: Rulebook): Generator<Breach> {
  const end = sketch.road === "conventional" && it.x_m > 0 ? 1 : -1;
  if (it.kind !== "sign") {
    const least = figure(rules, "sketch_triangle");
    if (end * it.x_m < least) yield [it.kind === "triangle" ? "triangle" : "signaller", least];
  } else if ((it.sign ?? "P-50") === "P-50") {
    const least = figure(rules, `sketch_first_sign_${sketch.road}`);
    if (along(scene, "sign").every((x) => end * x < least)) yield ["first_sign", least];
  }
}

/** What a placement breaks among all else that stands on the scene. It need not be in the log yet. */
export function* breaches(it: Placement, sketch: Situation, ledger: Ledger): Generator<Breach> {
  const { rules } = ledger;
  const scene = new Map(standing(ledger)).set(it.item, it);
  const centre = centreY(rules, sketch, scene);
  const [hot, warm] = radii(ledger);
  const distance = distanceTo(rules, it, 0, centre);
  const is = (...kinds: string[]): boolean => kinds.includes(it.kind);
  if (is(...RESPONDERS)) yield* vehicle(it, sketch, scene, rules);
  if (is("triangle", "firefighter", "sign")) yield* warning(it, sketch, scene, rules);
  if (is(...RESPONDERS, "base", "scrap", "nest") && distance < hot - SLACK_M) yield ["hot_zone", hot];
  if (is("base", "scrap") && distance > warm + SLACK_M) yield ["warm_zone", warm];
  if (is("maintenance") && distance < warm - SLACK_M) yield ["cold_zone", warm];
  if (!is("landing")) return;
  const radius = figure(rules, "landing_radius");
  const clear = radius - SLACK_M;
  const intrudes = (other: Placement): boolean =>
    other.kind !== "landing" &&
    [[0, 0] as const, ...other.row].some(
      ([dx, dy]) => distanceTo(rules, other, it.x_m - dx, it.y_m - dy) < clear,
    );
  if (distance < clear || [...scene.values()].some(intrudes)) yield ["landing_clear", radius];
  const onRoad = -clear < it.y_m && it.y_m < blockage(rules, sketch).width + clear;
  if (onRoad && !ledger.decision("closure.set")?.data.closed) yield ["landing_road"];
}
