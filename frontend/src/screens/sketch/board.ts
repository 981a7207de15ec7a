/** The planned layout and the log's placements, laid over each other. */
import type { Decision, Ledger } from "../../scene";
import type { Placement, Situation } from "../../scene/sketch/geometry";
import { type Breach, breaches, centreY, MAIN_WRECK, radii, standing } from "../../scene/sketch/rules";
import { type Layout, layoutFor, type Piece } from "./layouts";

export interface Item {
  /** Where it stands, or else where it should. */
  at: Placement;
  planned?: Piece;
  placed?: Decision<"sketch.placed">;
  broken: Breach[];
}

export interface Board {
  ledger: Ledger;
  situation: Situation;
  layout: Layout;
  items: Item[];
  centre: number;
  hot: number;
  warm: number;
}

export const placementOf = ({ id, kind, x_m, y_m, angle_deg, sign, row = [] }: Piece): Placement =>
  ({ item: id, kind, x_m, y_m, angle_deg, sign: sign ?? null, row, removed: false }) as Placement;

/** A wreck needs nobody to put it there. */
export const isPending = (item: Item): boolean => !item.placed && item.at.kind !== "wreck";
export const isDue = (item: Item): boolean => isPending(item) && !item.planned?.optional;

export function boardOf(ledger: Ledger): Board | undefined {
  const situation = ledger.decision("sketch.chosen")?.data;
  const layout = situation && layoutFor(ledger.rules, situation);
  if (!layout) return undefined;
  const scene = standing(ledger);
  const pieces = new Map([...layout.items, ...layout.extras].map((piece) => [piece.id, piece]));
  const ids = new Set([...layout.items.map((piece) => piece.id), ...scene.keys()]);
  const items = [...ids].flatMap((id): Item[] => {
    const [planned, placed] = [pieces.get(id), ledger.decision("sketch.placed", id)];
    if (!placed) return planned ? [{ at: placementOf(planned), planned, broken: [] }] : [];
    const at = placed.data;
    return at.removed ? [] : [{ at, planned, placed, broken: [...breaches(at, situation, ledger)] }];
  });
  const [hot, warm] = radii(ledger);
  return { ledger, situation, layout, items, centre: centreY(ledger.rules, situation, scene), hot, warm };
}

/** An item somewhere new: judged by how things stand now, and without the fix of its old place. */
export function moved(board: Board, it: Placement, to: Partial<Placement> = {}): Placement {
  const { traffic_police, impassable } = board.situation;
  const next = { ...it, traffic_police, impassable, ...to };
  const round = (metres: number): number => Math.round(Math.max(-9999, Math.min(9999, metres)) * 10) / 10;
  const [x_m, y_m] = [it.item === MAIN_WRECK ? 0 : round(next.x_m), round(next.y_m)];
  return { ...next, x_m, y_m, fix: x_m === it.x_m && y_m === it.y_m ? it.fix : null };
}

/** A further item of a kind: at a place that the layout has free for it, or else beside the others. */
export function another(board: Board, kind: Placement["kind"], newId: string): Item {
  const { layout, items } = board;
  const taken = new Set(items.map(({ at }) => at.item));
  const planned = [...layout.items, ...layout.extras].find((p) => p.kind === kind && !taken.has(p.id));
  if (planned) return { at: placementOf(planned), planned, broken: [] };
  const upstream = board.situation.traffic_police || board.situation.impassable || kind === "patrol";
  const near = items.map(({ at }) => at.x_m).filter((x) => Math.abs(x) < 45);
  const x_m = upstream ? Math.min(-board.warm, ...near) - 8 : Math.max(board.warm, ...near) + 9;
  const y_m = layout.items.find((piece) => piece.kind === "ambulance")?.y_m ?? 0;
  const where = kind === "wreck" ? { x_m: 5, y_m: board.centre } : { x_m, y_m };
  return {
    at: placementOf({ id: `${kind}-${newId}`, kind, ...where, angle_deg: 0, basis: "ours" }),
    broken: [],
  };
}

const OWN_KINDS: Record<string, string[]> = {
  fire: ["fire_engine", "firefighter", "triangle"],
  medical: ["ambulance"],
  traffic: ["patrol", "sign", "cone", "agent"],
};

/** What a service should place next: its own things first. */
export function nextFor(board: Board, service = ""): Item | undefined {
  const due = board.items.filter(isDue);
  const own = (OWN_KINDS[service] ?? []).flatMap((kind) => due.filter(({ at }) => at.kind === kind));
  return own[0] ?? due[0];
}
