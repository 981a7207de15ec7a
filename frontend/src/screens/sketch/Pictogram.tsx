import type { VNode } from "preact";
import pictograms from "../../generated/pictograms.json";

interface Shape {
  points: number[][];
  fill: string;
  outlined?: boolean;
  text?: string;
  size?: number;
}

const SHAPES: Record<string, Shape[]> = pictograms;
const VEHICLES = ["wreck", "fire_engine", "ambulance", "patrol", "maintenance"];
const INK = "#14181f";

export const isVehicle = (kind: string): boolean => VEHICLES.includes(kind);

/** A pictogram's shapes, in a box from -50 to 50. */
export function Shapes({ name }: { name: string }): VNode {
  return (
    <>
      {SHAPES[name]?.map(({ points, fill, outlined, text, size }) =>
        text ? (
          <text key={text} fill={fill} font-size={size} font-weight="800" text-anchor="middle" dy="0.36em">
            {text}
          </text>
        ) : (
          <polygon
            key={fill + points}
            points={points.join(" ")}
            fill={fill}
            stroke={outlined ? INK : undefined}
            vector-effect="non-scaling-stroke"
          />
        ),
      )}
    </>
  );
}

export function Pictogram({ name }: { name: string }): VNode {
  return (
    <svg width="40" height="40" viewBox="-58 -58 116 116" aria-hidden="true">
      <g transform={isVehicle(name) ? "scale(1.12 0.5)" : undefined}>
        <Shapes name={name} />
      </g>
    </svg>
  );
}
