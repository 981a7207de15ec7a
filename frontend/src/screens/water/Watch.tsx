import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { activeScenes } from "../../app/active";
import { Loaded } from "../../app/Boundary";
import { keepBoatsFresh } from "./boatList";

const alarms = () => import("./Alarms").then((m) => m.WaterAlarms);

/** On every screen, so it is small: the alarms load only once somebody has entered the water. */
export function WaterWatch(): VNode | null {
  useEffect(keepBoatsFresh, []);
  const wet = activeScenes.value.some(({ ledger }) => ledger.of("water.entered").length);
  return wet ? <Loaded load={alarms} props={{}} /> : null;
}
