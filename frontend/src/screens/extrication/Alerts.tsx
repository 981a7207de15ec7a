/** The plan's timer where it is always seen: in the bar, and as an alert on any screen. */
import { Timer } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { activeScenes } from "../../app/active";
import type { SceneProps } from "../../app/feature";
import { incidentHref } from "../../app/router";
import { isNews, markSeen } from "../../app/seen";
import { t } from "../../i18n/extrication";
import { t as kit } from "../../i18n/kit";
import { type PlanTimer, runningTimers, stageOf } from "../../scene/planTimer";
import { keepSounding, sound } from "../../ui/alerts";
import { Banner } from "../../ui/Banner";
import { Button } from "../../ui/Button";
import { BarChip } from "../../ui/Tile";
import { useNow } from "../../ui/useNow";
import "../stop/alarm.css";
import { face, STAGE_TONES } from "./status";

const REPEAT_MS = 15_000;

export function TimerChip({ incident, ledger }: SceneProps): VNode | null {
  const now = useNow();
  const [timer, ...others] = runningTimers(ledger);
  if (!timer) return null;
  const tone = STAGE_TONES[stageOf(timer, now)];
  return (
    <BarChip href={incidentHref(incident, "extrication", timer.victim)} icon={Timer} tone={tone}>
      {ledger.label(timer.victim)} {face(timer, now)}
      {others.length > 0 && ` (+${others.length})`}
    </BarChip>
  );
}

export function TimerAlerts(): VNode {
  const now = useNow();
  const alerts = activeScenes.value.flatMap(({ ledger }) =>
    runningTimers(ledger).map((timer) => {
      const stage = stageOf(timer, now);
      const key = `${timer.id}/${stage}`;
      if ((stage !== "ending" && stage !== "overdue") || !isNews(key)) return null;
      const victim = ledger.label(timer.victim);
      return <TimerAlert key={key} {...{ timer, stage, victim }} onSeen={() => markSeen(key)} />;
    }),
  );
  return <>{alerts}</>;
}

interface AlertProps {
  timer: PlanTimer;
  stage: "ending" | "overdue";
  victim: string;
  onSeen: () => void;
}

function TimerAlert({ timer, stage, victim, onSeen }: AlertProps): VNode {
  useEffect(() => (stage === "overdue" ? keepSounding("overdue", REPEAT_MS) : sound("warning")), []);
  return (
    <div class="alarm-band">
      <Banner
        solid
        tone={STAGE_TONES[stage]}
        title={t("alert", { victim, plan: t(`short.${timer.plan}`), stage: t(stage) })}
        action={<Button onClick={onSeen}>{kit("understood")}</Button>}
      />
    </div>
  );
}
