import { Check, Merge, Plus } from "lucide-preact";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { ToolProps } from "../../app/feature";
import { go, incidentHref } from "../../app/router";
import { Slot } from "../../app/Slot";
import { t } from "../../i18n/extrication";
import { t as tiles } from "../../i18n/extrication-tiles";
import { newId } from "../../log";
import { freedOf } from "../../scene/features/extrication";
import { act, Button, Choice, Screen } from "../../ui";
import { useSteadyRows } from "../people/useSteadyRows";
import { DoNotEnter } from "../zones/Safety";
import { Assessment, type VictimProps } from "./Assessment";
import { indicatedPlan, PlanCard } from "./PlanCard";
import { isWaiting } from "./status";
import "./extrication.css";

export function ExtricationScreen({ incident, ledger, path }: ToolProps): VNode {
  // The first tap on an empty screen creates the victim, so that a plan starts with no step before it.
  const shown = useRef(
    ledger.victims.find((each) => isWaiting(ledger, each)) ?? ledger.victims[0] ?? newId(),
  );
  // The screen stays with its victim: another's events must not switch it under a finger.
  const asked = ledger.victim(path[0] ?? shown.current);
  const victim = ledger.victims.includes(asked) ? asked : (ledger.victims[0] ?? shown.current);
  shown.current = victim;
  const known = ledger.victims.length > 0;
  const props = { incident, ledger, victim };
  const show = (next: string): void => go(incidentHref(incident, "extrication", next), { replace: true });

  async function add(): Promise<void> {
    const added = newId();
    if (!known) await act(incident, "victim.added", { victim }, { quiet: true });
    if (await act(incident, "victim.added", { victim: added })) show(added);
  }

  const tabs = ledger.victims.map((each) => {
    const plan = ledger.decision("plan.chosen", each)?.data.plan;
    const detail = freedOf(ledger, each) ? t("out") : plan ? t(`short.${plan}`) : t("noPlan");
    return { value: each, label: ledger.label(each), detail };
  });
  return (
    <Screen
      title={`${tiles("extrication")} · ${known ? ledger.label(victim) : "V1"}`}
      aside={<Button icon={Plus} label={t("addVictim")} onClick={add} />}
      action={nextStep(props)}
    >
      <DoNotEnter incident={incident} ledger={ledger} />
      {tabs.length > 1 && (
        <div class="plan-victims">
          <Choice label={t("victims")} hideLabel options={tabs} value={victim} onChange={show} />
        </div>
      )}
      <div class="columns">
        <PlanCard {...props} />
        <Assessment {...props} />
      </div>
      {known && <Slot name="victim.card" props={props} />}
      {tabs.length > 1 && <Joining {...props} />}
    </Screen>
  );
}

/** One button throughout, so that its guard against a double tap also covers the step after. */
function nextStep({ incident, ledger, victim }: VictimProps): VNode | undefined {
  if (freedOf(ledger, victim)) return undefined;
  if (ledger.decision("plan.chosen", victim)) {
    return (
      <Button
        variant="primary"
        tone="ok"
        icon={Check}
        onClick={() => act(incident, "victim.freed", { victim })}
      >
        {t("freed", { victim: ledger.label(victim) })}
      </Button>
    );
  }
  const plan = indicatedPlan(ledger, victim)?.plan;
  if (!plan) return undefined;
  const start = async (): Promise<void> => {
    await act(incident, "plan.chosen", { victim, plan });
    // On a phone, marking the condition has scrolled the timer out of sight.
    document.querySelector(".screen-scroll")?.scrollTo({ top: 0 });
  };
  return (
    <Button variant="primary" onClick={start}>
      {t("start", { plan: t(`short.${plan}`) })}
    </Button>
  );
}

function Joining({ incident, ledger, victim }: VictimProps): VNode {
  const steadily = useSteadyRows();
  return (
    <details>
      <summary>{t("join")}</summary>
      <div class="row">
        {ledger.victims
          .filter((other) => other !== victim)
          .map((other) => (
            <Button
              key={other}
              icon={Merge}
              onClick={() => steadily(() => act(incident, "victim.joined", { victims: [victim, other] }))}
            >
              {t("joinWith", { victim: ledger.label(victim), other: ledger.label(other) })}
            </Button>
          ))}
      </div>
    </details>
  );
}
