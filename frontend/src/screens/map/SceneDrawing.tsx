import type { VNode } from "preact";
import type { Ledger } from "../../scene";
import { figure, sizeOf } from "../../scene/sketch/geometry";
import { offset, type Point, positions } from "../../scene/sketch/positions";
import { MAIN_WRECK, radii, standing } from "../../scene/sketch/rules";
import { isVehicle, Shapes } from "../sketch/Pictogram";
import { nameOf } from "../sketch/words";
import type { Projection } from "./Canvas";
import "../sketch/sketch.css";

interface SceneDrawingProps {
  ledger: Ledger;
  projection: Projection;
  centre: Point;
  bearing: number;
  /** The bearing is a stand-in, so whatever depends on it is drawn faint. */
  assumed: boolean;
  road: boolean;
}

const SMALLEST_VEHICLE_PX = 22;

/** The zones, and each placed item where it stands. */
export function SceneDrawing({
  ledger,
  projection,
  centre,
  bearing,
  assumed,
  road,
}: SceneDrawingProps): VNode {
  const { at, perMetre } = projection;
  const [hot, warm] = radii(ledger);
  const symbol = Math.max(20, Math.min(32, perMetre * 5));
  const ring = (point: Point, metres: number, tone: string): VNode => {
    const [cx, cy] = at(point);
    return <circle class="sketch-ring" data-tone={tone} cx={cx} cy={cy} r={metres * perMetre} />;
  };
  const picture = (kind: string, angle = 0): string => {
    if (!isVehicle(kind)) return `scale(${(symbol * (kind === "cone" ? 0.45 : 1)) / 100})`;
    const [length, width] = sizeOf(ledger.rules, kind);
    const scale = Math.max(perMetre, SMALLEST_VEHICLE_PX / length) / 100;
    return `rotate(${bearing - 90 - angle}) scale(${length * scale} ${width * scale})`;
  };
  const [from, to] = [-60, 60].map((px) => at(offset(centre, bearing, (2 * px) / perMetre, 0)));
  return (
    <>
      {road && !assumed && (
        <g class="map-heading">
          <path d={`M${from}L${to}`} />
          <polygon transform={`translate(${to}) rotate(${bearing})`} points="0,-12 8,4 -8,4" />
        </g>
      )}
      {(road || ledger.decision("zones.set")) && (
        <g data-item="zones" class={ledger.decision("zones.set") ? undefined : "map-proposed"}>
          {ring(centre, warm, "warn")}
          {ring(centre, hot, "danger")}
        </g>
      )}
      {!standing(ledger).has(MAIN_WRECK) && (
        <g data-item="centre" transform={`translate(${at(centre)}) ${road ? picture("wreck") : ""}`}>
          {road ? <Shapes name="wreck" /> : <circle class="map-centre" r="9" />}
        </g>
      )}
      {positions(ledger, centre, bearing).map(({ item, of, ...point }) => (
        <g key={item} data-item={item} class={assumed && !of.fix ? "sketch-faint" : undefined}>
          <title>{nameOf(ledger.rules, of)}</title>
          {of.kind === "landing" && ring(point, figure(ledger.rules, "landing_radius"), "info")}
          <g transform={`translate(${at(point)}) ${picture(of.kind, of.angle_deg)}`}>
            <Shapes name={of.sign ?? of.kind} />
          </g>
        </g>
      ))}
    </>
  );
}
