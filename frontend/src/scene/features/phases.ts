import type { Fold } from "../hooks";
import { itemOf, listOf } from "../packs";
import { finalDone, phaseOf, presence, unmetForReopening } from "../phase";

export const fold: Fold = {
  deviates: {
    *"final.checked"({ data, event }, ledger) {
      const task = itemOf(listOf(ledger.rules, "valencia", "final_tasks"), data.item);
      if (!task || data.result === "fail") return;
      if ((task.facts?.service ?? event.service) !== event.service) yield "role";
      const needs = (task.facts?.needs ?? []) as string[];
      if (data.result === "pass" && !needs.every((need) => finalDone(ledger, need)))
        yield "final.unauthorised";
    },
    *"road.reopened"({ data }, ledger) {
      if (data.unmet.length || unmetForReopening(ledger).length) yield "road.too_soon";
    },
  },
  view: (ledger) => ({ phase: phaseOf(ledger), services: Object.fromEntries(presence(ledger)) }),
};
