/** The layouts as `fieldapp.scene.sketch.model` defines them. The device never computes one. */
import builtIn from "../../generated/layouts.json";
import type { Rulebook } from "../../scene";
import type { Placement, Situation } from "../../scene/sketch/geometry";
import { holdUnder, ownLayouts } from "./ownLayouts";

export interface Piece extends Pick<Placement, "kind" | "x_m" | "y_m" | "angle_deg"> {
  id: string;
  basis: "plan" | "ours";
  sign?: Placement["sign"];
  row?: Placement["row"];
  optional?: boolean;
}

export interface Strip {
  kind: "lane" | "shoulder" | "median";
  from_m: number;
  to_m: number;
  flow: number;
}

export interface Layout {
  sketch: string;
  situation: Situation;
  strips: Strip[];
  centre_y_m: number;
  items: Piece[];
  extras: Piece[];
}

/** `exact` is false when the only layouts at hand were computed from other figures than the pack's. */
export function layoutsUnder(rules: Rulebook): { layouts: Layout[]; exact: boolean } {
  const own = ownLayouts.value;
  if (own && holdUnder(rules, own.figures)) return { layouts: own.layouts, exact: true };
  return { layouts: builtIn as unknown as Layout[], exact: holdUnder(rules) };
}

export function layoutFor(rules: Rulebook, wanted: Situation): Layout | undefined {
  const keys = ["road", "lane", "traffic_police", "impassable"] as const;
  return layoutsUnder(rules).layouts.find(({ situation }) =>
    keys.every((key) => situation[key] === wanted[key]),
  );
}
