/** What a tap on the map can set. */
import { t } from "../../i18n/map";
import type { Ledger } from "../../scene";
import type { Placement } from "../../scene/sketch/geometry";
import { course, onSketch, type Point } from "../../scene/sketch/positions";
import { MAIN_WRECK, standing } from "../../scene/sketch/rules";
import { act, toast } from "../../ui";
import { boardOf, placementOf } from "../sketch/board";
import { nameOf } from "../sketch/words";

export type Target = "centre" | "bearing" | Placement;

const FARTHEST_KM = 9;
const SHORTEST_BEARING_M = 5;

export const nameOfTarget = (ledger: Ledger, target: Target): string =>
  typeof target === "string" ? t(target) : nameOf(ledger.rules, target);

/** The landing area and the casualty point, then the sketch's vehicles and whatever else is placed. */
export function markable(ledger: Ledger): Placement[] {
  const points = (["landing", "nest", "base"] as const).map((kind) =>
    placementOf({ id: `${kind}-1`, kind, x_m: 0, y_m: 0, angle_deg: 0, basis: "ours" }),
  );
  const others = boardOf(ledger)?.items.map(({ at }) => at) ?? [...standing(ledger).values()];
  const byItem = new Map([...points, ...others].map((it) => [it.item, it]));
  return [...byItem.values()].filter((it) => it.item !== MAIN_WRECK && it.row.length === 0);
}

export interface Anchor {
  centre?: Point;
  bearing: number;
}

/** Whether the tap was recorded. */
export async function mark(incident: string, ledger: Ledger, anchor: Anchor, target: Target, point: Point) {
  const fix = { lat: Number(point.lat.toFixed(6)), lon: Number(point.lon.toFixed(6)) };
  const refuse = (text: string): false => {
    toast({ tone: "warn", text });
    return false;
  };
  if (target === "centre" || !anchor.centre) {
    // A wreck's own fix would go on outranking the incident's coordinates.
    const wreck = standing(ledger).get(MAIN_WRECK);
    if (wreck?.fix) await act(incident, "sketch.placed", { ...wreck, fix });
    return !!(await act(incident, "place.located", fix));
  }
  const way = course(anchor.centre, point);
  if (target === "bearing") {
    if (way.metres < SHORTEST_BEARING_M) return refuse(t("tooNear"));
    return !!(await act(incident, "sketch.oriented", { bearing_deg: Math.round(way.bearing) % 360 }));
  }
  if (way.metres > FARTHEST_KM * 1000) return refuse(t("tooFar", { km: FARTHEST_KM }));
  const [x_m, y_m] = onSketch(ledger, anchor.centre, anchor.bearing, point).map(
    (m) => Math.round(m * 10) / 10,
  );
  const { traffic_police, impassable } = ledger.decision("sketch.chosen")?.data ?? {};
  const data = { ...target, x_m, y_m, fix, traffic_police, impassable };
  return !!(await act(incident, "sketch.placed", data, { text: nameOfTarget(ledger, target) }));
}
