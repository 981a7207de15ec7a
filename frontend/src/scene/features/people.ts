import type { Entry } from "../entries";
import type { Fold } from "../hooks";
import type { Ledger } from "../ledger";
import { liftedWithoutTheRight, standing } from "./stop";

export const standingEvacuations = (ledger: Ledger): Entry<"evacuation.called">[] =>
  standing(ledger, "evacuation.called", "evacuation.lifted");

export const fold: Fold = {
  voids: { "evacuation.lifted": liftedWithoutTheRight },
  view: (ledger) => ({ evacuations: standingEvacuations(ledger).map((entry) => entry.id) }),
};
