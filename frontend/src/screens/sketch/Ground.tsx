import type { VNode } from "preact";
import { t } from "../../i18n/sketch";
import type { Board } from "./board";
import type { Strip } from "./layouts";
import { RULER_PX, type View } from "./view";

export function Road({ strips, view }: { strips: Strip[]; view: View }): VNode {
  const [from, to] = view.x;
  const lanes = strips.filter((strip) => strip.kind === "lane");
  const line = (y: number): string => `M${view.at(from, y)}L${view.at(to, y)}`;
  const arrow = ({ from_m, to_m, flow }: Strip): string => {
    const [x, y] = [from + 14 / view.along, (from_m + to_m) / 2];
    const [tip, wing] = [(6 * flow) / view.along, Math.min(5 / view.across, 1.2)];
    return `M${view.at(x + tip, y)}L${view.at(x - tip, y + wing)}L${view.at(x - tip, y - wing)}z`;
  };
  return (
    <>
      <g transform={view.matrix}>
        {strips.map(({ kind, from_m, to_m }) => (
          <rect
            key={from_m}
            class={`sketch-${kind}`}
            x={from}
            y={from_m}
            width={to - from}
            height={to_m - from_m}
          />
        ))}
      </g>
      <path class="sketch-line" d={line(0) + line(lanes.at(-1)?.to_m ?? 0)} />
      <path
        class="sketch-line"
        stroke-dasharray="12 12"
        d={lanes
          .slice(1)
          .map((l) => line(l.from_m))
          .join("")}
      />
      <path class="sketch-flow" d={lanes.map(arrow).join("")} />
    </>
  );
}

export function Zones({ board, view, named }: { board: Board; view: View; named: boolean }): VNode {
  return (
    <>
      {(["warm", "hot"] as const).map((zone) => {
        const [x, y] = view.sideways
          ? view.at(0, board.centre + board[zone])
          : view.at(board[zone], board.centre);
        return (
          <g key={zone} data-tone={zone === "hot" ? "danger" : "warn"}>
            <circle class="sketch-ring" transform={view.matrix} cy={board.centre} r={board[zone]} />
            {named && (
              <text class="sketch-label" x={x} y={y + 4}>
                {t(zone, { m: board[zone] })}
              </text>
            )}
          </g>
        );
      })}
    </>
  );
}

/** Metres from the wreck, below the road or to its right. */
export function Ruler({ view }: { view: View }): VNode {
  const { sideways, length, breadth } = view;
  const step =
    [5, 10, 25, 50, 100, 250, 500, 1000].find((m) => m * view.along >= (sideways ? 70 : 48)) ?? 5000;
  const first = Math.ceil((view.x[0] + 12 / view.along) / step);
  const last = Math.floor((view.x[1] - 12 / view.along) / step);
  const marks = Array.from({ length: Math.max(0, last - first + 1) }, (_, n) => (first + n) * step);
  const band = sideways
    ? { y: breadth, width: length, height: RULER_PX.sideways }
    : { x: breadth, width: RULER_PX.upright, height: length };
  return (
    <g class="sketch-ruler">
      <rect {...band} />
      {marks.map((m) => {
        const [x, y] = view.at(m, view.y[0]);
        return (
          <g key={m} transform={`translate(${x} ${y})`}>
            <path d={sideways ? "M0-4v8" : "M-5 0h7"} />
            <text x={sideways ? 0 : 18} y={sideways ? 17 : 4}>
              {Math.abs(m)}
              {(sideways || !m) && " m"}
            </text>
          </g>
        );
      })}
    </g>
  );
}
