import type { VNode } from "preact";
import type { Rulebook } from "../../scene";
import { figure, type Placement, sizeOf } from "../../scene/sketch/geometry";
import { isVehicle, Shapes } from "./Pictogram";
import { spotsOf, type View } from "./view";

interface MarkProps {
  it: Placement;
  rules: Rulebook;
  view: View;
  /** The side of a symbol, in pixels. A vehicle has its true size. */
  symbol: number;
  faint?: boolean;
  broken?: boolean;
}

/** One item, with all the others of its row. */
export function Mark({ it, rules, view, symbol, faint, broken }: MarkProps): VNode {
  const [length, width] = sizeOf(rules, it.kind);
  const [x, y] = view.at(it.x_m, it.y_m);
  const scale = (symbol * (it.kind === "cone" ? 0.55 : 1)) / 100;
  const parked = `translate(${it.x_m} ${it.y_m}) rotate(${it.angle_deg}) scale(${length / 100} ${width / 100})`;
  return (
    <g data-item={it.item}>
      {it.kind === "landing" && (
        <circle
          class="sketch-ring"
          data-tone="info"
          transform={view.matrix}
          {...{ cx: it.x_m, cy: it.y_m, r: figure(rules, "landing_radius") }}
        />
      )}
      <g class={faint ? "sketch-faint" : undefined}>
        {isVehicle(it.kind) ? (
          <g transform={`${view.matrix} ${parked}`}>
            <Shapes name={it.kind} />
          </g>
        ) : (
          spotsOf(it).map((spot) => (
            <g key={String(spot)} transform={`translate(${view.at(...spot)}) scale(${scale})`}>
              <Shapes name={it.sign ?? it.kind} />
            </g>
          ))
        )}
      </g>
      {broken && (
        <g class="sketch-alert" transform={`translate(${x + symbol / 2} ${y - symbol / 2})`}>
          <circle r="9" />
          <path d="M0-5v6m0 2v2" />
        </g>
      )}
    </g>
  );
}
