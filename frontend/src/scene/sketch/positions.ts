/** Where on the earth each placed item stands: the twin of `fieldapp.scene.sketch.positions`. */

import LatLon from "geodesy/latlon-ellipsoidal-vincenty.js";
import type { Ledger } from "../ledger";
import { placeOf } from "../places/incident";
import { type Placement, turned } from "./geometry";
import { centreY, MAIN_WRECK, standing } from "./rules";

export interface Point {
  lat: number;
  lon: number;
}

export interface Position extends Point {
  /** A row's items go as `ID`, `ID.1`… */
  item: string;
  of: Placement;
}

/** The point so many metres ahead along a bearing, and so many to its left. */
export function offset(start: Point, bearing: number, ahead: number, left: number): Point {
  if (!ahead && !left) return { lat: start.lat, lon: start.lon };
  const course = bearing - (Math.atan2(left, ahead) * 180) / Math.PI;
  const { lat, lon } = new LatLon(start.lat, start.lon).destinationPoint(Math.hypot(ahead, left), course);
  return { lat, lon };
}

export function course(from: Point, to: Point): { metres: number; bearing: number } {
  const [a, b] = [new LatLon(from.lat, from.lon), new LatLon(to.lat, to.lon)];
  return { metres: a.distanceTo(b), bearing: a.initialBearingTo(b) || 0 };
}

/** The centre of the zones: the wreck's own fix, or else the incident's coordinates. */
export function sceneCentre(ledger: Ledger): Point | undefined {
  const { lat, lon } = standing(ledger).get(MAIN_WRECK)?.fix ?? placeOf(ledger);
  return lat === undefined || lon === undefined ? undefined : { lat, lon };
}

function middleOf(ledger: Ledger): number {
  const sketch = ledger.decision("sketch.chosen")?.data;
  return sketch ? centreY(ledger.rules, sketch, standing(ledger)) : 0;
}

/** An item with no fix needs the scene's centre and the road's bearing, and is left out without them. */
export function positions(
  ledger: Ledger,
  centre = sceneCentre(ledger),
  bearing = ledger.decision("sketch.oriented")?.data.bearing_deg,
): Position[] {
  const middle = middleOf(ledger);
  return [...standing(ledger).values()].flatMap((it) => {
    const start = it.fix ?? centre;
    const [x, y] = it.fix ? [0, 0] : [it.x_m, it.y_m - middle];
    return [[0, 0] as const, ...it.row].flatMap(([dx, dy], n) => {
      if (!start || (bearing === undefined && (x + dx || y + dy))) return [];
      return {
        item: n ? `${it.item}.${n}` : it.item,
        of: it,
        ...offset(start, bearing ?? 0, x + dx, y + dy),
      };
    });
  });
}

/** Where a point of the earth falls on the sketch. */
export function onSketch(
  ledger: Ledger,
  centre: Point,
  bearing: number,
  point: Point,
): [x: number, y: number] {
  const way = course(centre, point);
  const [cos, sin] = turned(bearing - way.bearing);
  return [way.metres * cos, way.metres * sin + middleOf(ledger)];
}
