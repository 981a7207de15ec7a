import type { Entry } from "../entries";
import type { Fold } from "../hooks";
import type { Ledger } from "../ledger";
import { limitOf, type Rulebook } from "../packs";

export const targetSeconds = (plan: string, rules: Rulebook): number =>
  Math.round((limitOf(rules, "valencia", `plan_${plan}`).value ?? 0) * 60);

export const freedOf = (ledger: Ledger, victim: string): Entry<"victim.freed"> | undefined =>
  ledger.of("victim.freed").find((entry) => ledger.victim(entry.data.victim) === ledger.victim(victim));

export const fold: Fold = {
  view: (ledger) => ({
    victims: Object.fromEntries(
      ledger.victims.map((victim) => [
        victim,
        { label: ledger.label(victim), freed: !!freedOf(ledger, victim) },
      ]),
    ),
    plans: Object.fromEntries(
      ledger
        .decisions("plan.chosen")
        .map(({ data }) => [
          ledger.victim(data.victim),
          { plan: data.plan, target_s: targetSeconds(data.plan, ledger.rules) },
        ]),
    ),
  }),
};
