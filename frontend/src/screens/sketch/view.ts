/** What part of the road a pane shows, and how its metres become pixels. */
import { signal } from "@preact/signals";
import type { Placement } from "../../scene/sketch/geometry";
import type { Board } from "./board";

export type Span = [low: number, high: number];
export type Pair = [number, number];
export type PaneKind = "scene" | "approach" | "around";

/** The road runs to the right on a wide screen, and upwards, as the driver sees it, on a narrow one. */
const wideScreen = matchMedia("(min-width: 600px)");
export const sideways = signal(wideScreen.matches);
wideScreen.addEventListener("change", () => {
  sideways.value = wideScreen.matches;
});

/** Within this of the wreck, an item belongs to the scene and not to the approach. */
export const NEAR_M = 48;
const BY_ROAD_M = 20;
const LEGIBLE_PX_PER_M = 10;
export const RULER_PX = { sideways: 22, upright: 34 };

export class View {
  /** Pixels to a metre, along the road and across it. */
  readonly along: number;
  readonly across: number;

  constructor(
    readonly x: Span,
    readonly y: Span,
    readonly length: number,
    readonly breadth: number,
    readonly sideways: boolean,
  ) {
    this.along = length / (x[1] - x[0]);
    this.across = breadth / (y[1] - y[0]);
  }

  at(x: number, y: number): Pair {
    const [ahead, left] = [(x - this.x[0]) * this.along, (this.y[1] - y) * this.across];
    return this.sideways ? [ahead, left] : [left, this.length - ahead];
  }

  /** A movement on the screen, in metres along and across. */
  metres(dx: number, dy: number): Pair {
    return this.sideways ? [dx / this.along, -dy / this.across] : [-dy / this.along, -dx / this.across];
  }

  /** For an SVG group whose own units are the sketch's metres. */
  get matrix(): string {
    const turn = this.sideways ? [this.along, 0, 0, -this.across] : [0, -this.along, -this.across, 0];
    return `matrix(${[...turn, ...this.at(0, 0)].join(" ")})`;
  }
}

export const spotsOf = (it: Placement): Pair[] =>
  [[0, 0] as const, ...it.row].map(([dx, dy]) => [it.x_m + dx, it.y_m + dy]);

export const isByRoad = (board: Board, it: Placement): boolean => Math.abs(it.y_m - board.centre) < BY_ROAD_M;

const around = (values: number[], margin: number): Span => [
  Math.min(...values) - margin,
  Math.max(...values) + margin,
];
const middle = ([low, high]: Span): number => (low + high) / 2;
const size = ([low, high]: Span): number => high - low;
const centred = (centre: number, width: number): Span => [centre - width / 2, centre + width / 2];

export interface Frame {
  board: Board;
  length: number;
  breadth: number;
  sideways: boolean;
}

const roadOf = ({ layout }: Board): number[] =>
  layout.strips.filter((strip) => strip.kind !== "median").flatMap((strip) => [strip.from_m, strip.to_m]);

/** The whole length to scale, with the road's width enlarged. */
export function approachView({ board, length, breadth, sideways }: Frame): View {
  const xs = [-NEAR_M, 20, ...board.items.filter(({ at }) => isByRoad(board, at)).map(({ at }) => at.x_m)];
  const margin = (size(around(xs, 0)) * 26) / length;
  return new View(
    around(xs, margin),
    around([...roadOf(board), board.centre], 6.5),
    length,
    breadth,
    sideways,
  );
}

/** To scale, far enough out for the wreck and these items with a landing area's radius around them. */
export function aroundView(
  { board, length, breadth, sideways }: Frame,
  far: Placement[],
  radius: number,
): View {
  const x = around([0, ...far.map((it) => it.x_m)], radius + 6);
  const y = around([board.centre, ...far.map((it) => it.y_m)], radius + 6);
  const scale = Math.min(length / size(x), breadth / size(y));
  return new View(
    centred(middle(x), length / scale),
    centred(middle(y), breadth / scale),
    length,
    breadth,
    sideways,
  );
}

/** To scale. With a `focus` it stays large enough for a gloved finger, and slides to keep that item in sight. */
export function sceneView({ board, length, breadth, sideways }: Frame, focus?: Placement): View {
  const near = board.items
    .map(({ at }) => at)
    .filter((it) => isByRoad(board, it) && Math.abs(it.x_m) < NEAR_M && it.kind !== "cone");
  const x = around([-20, 10, ...near.map((it) => it.x_m)], 6);
  const y = around([...roadOf(board), board.centre - 10, board.centre + 10], 1.5);
  const scale = Math.min(Math.max(length / size(x), focus ? LEGIBLE_PX_PER_M : 0), breadth / size(y));
  const [long, broad] = [length / scale, breadth / scale];
  const keeping = (centre: number, point: number | undefined, reach: number): number =>
    point === undefined ? centre : Math.max(point - reach, Math.min(point + reach, centre));
  const home = keeping(middle(x), 0, Math.max(0, long / 2 - 12));
  const centre = focus && Math.abs(focus.x_m) >= NEAR_M ? focus.x_m : keeping(home, focus?.x_m, long / 2 - 6);
  const across = keeping(middle(y), focus?.y_m, broad / 2 - 2);
  return new View(centred(centre, long), centred(across, broad), length, breadth, sideways);
}
