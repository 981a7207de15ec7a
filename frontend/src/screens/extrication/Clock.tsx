import type { VNode } from "preact";
import { t } from "../../i18n/extrication";
import { duration } from "../../i18n/time";
import { type PlanTimer, spentMs, stageOf } from "../../scene/planTimer";
import { useNow } from "../../ui";
import { face, STAGE_TONES } from "./status";

/** The large timer. It has the same height before a plan is chosen, so that nothing moves under a finger. */
export function Clock({ timer, until }: { timer: PlanTimer | undefined; until: number | undefined }): VNode {
  const ticking = useNow();
  const now = until ?? ticking;
  const stage = timer && stageOf(timer, now);
  const spent = timer ? spentMs(timer, now) : 0;
  return (
    <div class="plan-clock" data-tone={stage ? STAGE_TONES[stage] : "neutral"} data-stage={stage}>
      <strong>{timer && stage ? `${t(`short.${timer.plan}`)} · ${t(stage)}` : t("noPlan")}</strong>
      <div class="figure" role="timer">
        {timer ? face(timer, now) : "--:--"}
      </div>
      <div class="plan-clock-track" aria-hidden="true">
        <div style={{ width: `${timer ? Math.min(100, (spent / timer.targetMs) * 100) : 0}%` }} />
      </div>
      <div class="plan-clock-times">
        {timer && <span>{t("spent", { time: duration(spent) })}</span>}
        {timer?.earlier.map(({ id, plan, ms }) => (
          <span key={id}>{t("earlier", { plan: t(`short.${plan}`), time: duration(ms) })}</span>
        ))}
        {timer && timer.earlier.length > 0 && (
          <strong>{t("total", { time: duration(timer.from + spent - timer.firstFrom) })}</strong>
        )}
      </div>
    </div>
  );
}
