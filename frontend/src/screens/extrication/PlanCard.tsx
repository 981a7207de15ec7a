import type { VNode } from "preact";
import { say } from "../../i18n";
import { t } from "../../i18n/extrication";
import { me } from "../../log";
import { commands, decide, itemOf, type Ledger, listOf, tableOf } from "../../scene";
import { targetSeconds } from "../../scene/features/extrication";
import { type Plan, planTimers } from "../../scene/planTimer";
import { conditionOf } from "../../scene/worsening";
import { act, Banner, Card, Choice, Cite, Who } from "../../ui";
import type { VictimProps } from "./Assessment";
import { Clock } from "./Clock";

/** The plan that the pack's table gives for this victim, and why. */
export function indicatedPlan(ledger: Ledger, victim: string): { plan: Plan; reason: string } | undefined {
  const { condition, bySurvey } = conditionOf(ledger, victim);
  const row = decide(tableOf(ledger.rules, "valencia", "plan"), {
    condition,
    danger: ledger.decision("victim.endangered", victim)?.data.danger ?? false,
  });
  return (
    row && {
      plan: row.then.plan as Plan,
      reason: bySurvey ? t("bySurvey", { reason: say(row.text) }) : say(row.text),
    }
  );
}

export function PlanCard({ incident, ledger, victim }: VictimProps): VNode {
  const plans = listOf(ledger.rules, "valencia", "plans");
  const chosen = ledger.decision("plan.chosen", victim);
  const indicated = indicatedPlan(ledger, victim);
  const described = itemOf(plans, chosen?.data.plan ?? indicated?.plan ?? "");
  const [closed] = ledger.of("incident.closed");
  const options = plans.items.map(({ id, facts }) => ({
    value: id as Plan,
    label: t(`short.${id as Plan}`),
    detail: t(facts?.approximate ? "about" : "under", { n: targetSeconds(id, ledger.rules) / 60 }),
    tone: id === "emergency" ? ("danger" as const) : undefined,
  }));
  const choose = (plan: Plan) =>
    (plan !== chosen?.data.plan || chosen.conflict) && act(incident, "plan.chosen", { victim, plan });
  return (
    <Card>
      <Clock
        timer={planTimers(ledger).find((timer) => timer.victim === victim)}
        until={closed && ledger.timeOf(closed)}
      />
      <div class="plan-options">
        <Choice label={t("plan")} hideLabel options={options} value={chosen?.data.plan} onChange={choose} />
      </div>
      {chosen?.conflict && (
        <Banner tone="danger" title={t("conflict")}>
          {chosen.current.map(({ id, data, event }) => (
            <div key={id}>
              {t(`short.${data.plan}`)} <Who event={event} />
            </div>
          ))}
        </Banner>
      )}
      <div class="plan-advice">
        <Banner
          tone={indicated && chosen && indicated.plan !== chosen.data.plan ? "warn" : "info"}
          title={indicated && t("indicated", { plan: t(`short.${indicated.plan}`) })}
        >
          {indicated?.reason ?? t("pickCondition")}
        </Banner>
      </div>
      {!(me.value?.service === "fire" && commands(me.value.role)) && <p class="small">{t("whoChooses")}</p>}
      <div class="plan-detail stack tight" data-chosen={chosen !== undefined}>
        {described && <p>{say(described.detail)}</p>}
        {chosen && <Who event={chosen.ruling.event} />}
        <Cite pack={ledger.rules.valencia} rule={plans} />
      </div>
    </Card>
  );
}
