/** How long each victim's extrication has taken. Derived from the log, so it survives a reload and sleep. */
import type { Decision } from "./decisions";
import type { Entry } from "./entries";
import { freedOf, targetSeconds } from "./features/extrication";
import type { Ledger } from "./ledger";
import { perLedger } from "./memo";

type Choice = Entry<"plan.chosen">;
export type Plan = Choice["data"]["plan"];

export interface Stint {
  id: string;
  plan: Plan;
  from: number;
}

export interface PlanTimer extends Stint {
  victim: string;
  targetMs: number;
  /** The plans that were given up, each with how long it ran. */
  earlier: (Stint & { ms: number })[];
  firstFrom: number;
  freedAt: number | undefined;
}

export type Stage = "running" | "ending" | "overdue" | "done";

/** When the warning comes. It is the app's own: the plan gives only the targets. */
export const WARNING_MS = 60_000;

type Course = Omit<PlanTimer, "victim" | "targetMs" | "freedAt">;

/** A decision outlives its ledger until its own victim's plan changes, and a choice's time is its own. */
const courses = new WeakMap<Decision<"plan.chosen">, Course>();

function courseOf(decision: Decision<"plan.chosen">, ledger: Ledger): Course {
  // Choosing a plan that was already current, as when a conflict is settled, does not restart it.
  const stints = new Map<string, Stint>();
  const earliest = (found: Stint[]): Stint | undefined => found.sort((a, b) => a.from - b.from)[0];
  const stintsOf = (ids: readonly string[], plan: Plan): Stint[] =>
    ids.flatMap((id) => stints.get(id.toLowerCase()) ?? []).filter((stint) => stint.plan === plan);
  for (const entry of decision.history) {
    const { plan } = entry.data;
    const continued = earliest(stintsOf(entry.event.replaces ?? [], plan));
    stints.set(entry.key, continued ?? { id: entry.id, plan, from: ledger.timeOf(entry) });
  }
  const currentIds = decision.current.map(({ id }) => id);
  const current = earliest(stintsOf(currentIds, decision.data.plan)) as Stint;
  const before = [...new Set(stints.values())].filter(({ from }) => from < current.from);
  return {
    ...current,
    earlier: before.map((stint, place) => ({
      ...stint,
      ms: (before[place + 1] ?? current).from - stint.from,
    })),
    firstFrom: (before[0] ?? current).from,
  };
}

function timerOf(decision: Decision<"plan.chosen">, ledger: Ledger): PlanTimer {
  const course = courses.get(decision) ?? courseOf(decision, ledger);
  courses.set(decision, course);
  const victim = ledger.victim(decision.data.victim);
  const freed = freedOf(ledger, victim);
  return {
    ...course,
    victim,
    targetMs: targetSeconds(course.plan, ledger.rules) * 1000,
    freedAt: freed && ledger.timeOf(freed),
  };
}

export const planTimers = perLedger((ledger) =>
  ledger.decisions("plan.chosen").map((decision) => timerOf(decision, ledger)),
);

/** The timers that still run, the one that ends soonest first. */
export const runningTimers = perLedger((ledger) =>
  planTimers(ledger)
    .filter((timer) => timer.freedAt === undefined && ledger.of("incident.closed").length === 0)
    .sort((a, b) => a.from + a.targetMs - (b.from + b.targetMs)),
);

export const spentMs = (timer: PlanTimer, now: number): number =>
  Math.max(0, (timer.freedAt ?? now) - timer.from);

export function stageOf(timer: PlanTimer, now: number): Stage {
  if (timer.freedAt !== undefined) return "done";
  const left = timer.targetMs - spentMs(timer, now);
  return left <= 0 ? "overdue" : left <= WARNING_MS ? "ending" : "running";
}
