/** The facts that the pack's steps and final tasks depend on. docs/plan.md lists them. */

import { CREWS, countOf, hazardStatus, isNeeded, isSent, planList } from "./accident";
import { allFound, byPriority, isAirwayTrapped, isSurveyed, isTrapped, tagOf } from "./casualties";
import { isHotZoneSafe } from "./features/zones";
import type { Ledger } from "./ledger";
import { perLedger } from "./memo";
import type { Condition, Item } from "./packs";
import { phaseOf, reopeningFacts, settles, severityOf } from "./phase";
import { type Facts, holds } from "./tables";
import { toReview } from "./worsening";

/** The victims behind each count, the most pressing first, so that a step can open the right one. */
export const victimsBy = perLedger((ledger): Record<string, string[]> => {
  const waiting = byPriority(ledger);

  const unplanned = (victim: string) => !ledger.decision("plan.chosen", victim);
  const living = waiting.filter((victim) => tagOf(ledger, victim) !== "black" || !unplanned(victim));
  const trapped = living.filter((victim) => isTrapped(ledger, victim));
  const lacksCondition = (victim: string) => unplanned(victim) && !ledger.decision("victim.assessed", victim);
  return {
    to_evacuate: waiting,
    untriaged: waiting.filter((victim) => !tagOf(ledger, victim)),
    unsurveyed: living.filter((victim) => tagOf(ledger, victim) !== "green" && !isSurveyed(ledger, victim)),
    unassessed: living.filter(
      (victim) =>
        isTrapped(ledger, victim) === undefined || (trapped.includes(victim) && lacksCondition(victim)),
    ),
    airway_trapped: waiting.filter((victim) => isAirwayTrapped(ledger, victim)),
    to_review: waiting.filter((victim) => toReview(ledger).has(victim)),
    unplanned: trapped.filter(unplanned),
    trapped,
    evacuable: living.filter((victim) => isTrapped(ledger, victim) === false),
    unclassified: ledger.victims.filter((victim) => !severityOf(ledger, victim)),
  };
});

export const progressOf = perLedger((ledger): Facts => {
  const phase = phaseOf(ledger);
  const classed = (severity: string) =>
    ledger.victims.filter((v) => severityOf(ledger, v) === severity).length;
  const hazards = planList(ledger, "scene_hazards").items;
  const tasks = planList(ledger, "arrival_tasks").items.map((task) => [
    `arrival.${task.id}`,
    settles(task, ledger.decision("arrival.checked", task.id)?.data.result),
  ]);
  return {
    ...reopeningFacts(ledger),
    ...Object.fromEntries(tasks),
    ...Object.fromEntries(Object.entries(victimsBy(ledger)).map(([name, victims]) => [name, victims.length])),
    ...Object.fromEntries(CREWS.map((service) => [`needed.${service}`, isNeeded(ledger, service)])),
    phase,
    rescuing: phase !== "final" && phase !== "reopened" && phase !== "closed",
    reopened: ledger.of("road.reopened").length > 0,
    call_taken: countOf(ledger, "trapped") !== undefined,
    to_dispatch: CREWS.filter((service) => isNeeded(ledger, service) && !isSent(ledger, service)).length,
    reported: ledger.of("arrival.reported").length > 0,
    zones: !!ledger.decision("zones.set"),
    hot_zone_safe: isHotZoneSafe(ledger),
    hazards_unknown: hazards.filter(({ id }) => !hazardStatus(ledger, id)).length,
    hazards_present: hazards.filter(({ id }) => hazardStatus(ledger, id) === "present").length,
    stabilised:
      hazardStatus(ledger, "stability") === "absent" ||
      ledger.decisions("vehicle.stabilised").some(({ data }) => data.level !== "none"),
    all_found: allFound(ledger),
    victims: ledger.victims.length,
    serious: classed("grave"),
    dead: classed("fallecido"),
    serious_or_dead: classed("grave") + classed("fallecido"),
  };
});

/** The final tasks that apply to this accident. */
export const finalTasks = (ledger: Ledger): Item[] =>
  planList(ledger, "final_tasks").items.filter((task) =>
    holds(task.facts?.when as Condition | undefined, progressOf(ledger)),
  );
