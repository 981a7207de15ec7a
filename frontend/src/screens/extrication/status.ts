import type { StatusOf } from "../../app/feature";
import { t } from "../../i18n/extrication";
import { duration } from "../../i18n/time";
import type { Ledger } from "../../scene";
import { freedOf } from "../../scene/features/extrication";
import { type PlanTimer, runningTimers, type Stage, spentMs, stageOf } from "../../scene/planTimer";
import type { Tone } from "../../ui/tone";
import { useNow } from "../../ui/useNow";

export const STAGE_TONES: Record<Stage, Tone> = {
  running: "info",
  ending: "warn",
  overdue: "danger",
  done: "ok",
};

/** The time left, then "+" and the time over; once the victim is out, the time that it took. */
export function face(timer: PlanTimer, now: number): string {
  const spent = Math.floor(spentMs(timer, now) / 1000) * 1000;
  if (timer.freedAt !== undefined) return duration(spent);
  return spent < timer.targetMs ? duration(timer.targetMs - spent) : `+${duration(spent - timer.targetMs)}`;
}

export const isWaiting = (ledger: Ledger, victim: string): boolean =>
  !freedOf(ledger, victim) && ledger.decision("victim.trapped", victim)?.data.level !== "none";

export const extricationStatus: StatusOf = (ledger) => {
  const now = useNow();
  const [timer] = runningTimers(ledger);
  if (timer) {
    const text = `${ledger.label(timer.victim)} · ${t(`short.${timer.plan}`)} · ${face(timer, now)}`;
    return { text, tone: STAGE_TONES[stageOf(timer, now)] };
  }
  if (ledger.victims.length === 0) return { text: t("noPlan") };
  const waiting = ledger.victims.filter((victim) => isWaiting(ledger, victim));
  if (waiting.length === 0) return { text: t("allOut"), tone: "ok" };
  const n = waiting.filter((victim) => !ledger.decision("plan.chosen", victim)).length;
  return n > 0 ? { text: t("withoutPlan", { n }), tone: "warn" } : null;
};
