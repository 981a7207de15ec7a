import { RadioTower } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { activeScenes } from "../../app/active";
import type { SceneProps } from "../../app/feature";
import { headingOf } from "../../app/heading";
import { t } from "../../i18n/badajoz";
import { duration } from "../../i18n/time";
import { ensurePack, me } from "../../log";
import { assessmentDue } from "../../scene/regions/assessment";
import { PACK } from "../../scene/regions/mobilisation";
import { act, Banner, Button, useNow } from "../../ui";
import { Notice } from "../stop/Notice";

const concernsMe = (): boolean => me.value?.service === "fire" || me.value?.role === "dispatcher";

function Countdown({ incident, at }: { incident: string; at: number }): VNode {
  const left = at - useNow();
  const given = <Button onClick={() => act(incident, "arrival.reported", {})}>{t("given")}</Button>;
  const title = left > 0 ? t("assessmentIn", { time: duration(left) }) : t("assessmentLate");
  return <Banner tone={left > 0 ? "warn" : "danger"} icon={RadioTower} title={title} action={given} />;
}

export function Assessment({ incident, ledger }: SceneProps): VNode | null {
  const pack = ledger.rules[PACK];
  // Another device may have classified the incident. With no signal, the protocol's screen says what is missing.
  useEffect(() => void (pack || ensurePack(PACK).catch(() => {})), [pack]);
  const due = assessmentDue(ledger);
  if (!due || !concernsMe()) return null;
  if (due.at !== null) return <Countdown incident={incident} at={due.at} />;
  const arrive = () => act(incident, "service.moved", { service: "fire", stage: "on_scene" });
  return (
    <Banner
      icon={RadioTower}
      title={t("assessment")}
      action={me.value?.role !== "dispatcher" && <Button onClick={arrive}>{t("arrived")}</Button>}
    >
      {t("assessmentAhead", { n: pack?.limits.assessment_due?.value ?? 0 })}
    </Banner>
  );
}

function Overdue({ incident, ledger, at }: SceneProps & { at: number }): VNode | null {
  if (useNow() < at) return null;
  const title = [t("assessmentLate"), headingOf(ledger).place].filter(Boolean).join(" · ");
  return <Notice id={`assessment/${incident}`} tone="warn" title={title} />;
}

/** The reminder sounds on whatever screen the crew is. */
export function AssessmentAlerts(): VNode {
  return (
    <>
      {(concernsMe() ? activeScenes.value : []).map((scene) => {
        const at = assessmentDue(scene.ledger)?.at;
        return at ? <Overdue key={scene.incident} {...scene} at={at} /> : null;
      })}
    </>
  );
}
