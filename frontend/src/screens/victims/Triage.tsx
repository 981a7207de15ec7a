import { ArrowUpToLine, RotateCcw } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { say } from "../../i18n";
import { t } from "../../i18n/victims";
import { tableOf } from "../../scene";
import { planItem, planList } from "../../scene/accident";
import { byPriority, isAirwayTrapped, type Tag, tagOf, triage } from "../../scene/casualties";
import { act, Banner, Button, Card, Choice, Cite, Toggle } from "../../ui";
import type { VictimProps } from "../extrication/Assessment";
import { decideOnce, Source, useSteady } from "../steps/parts";
import { TAG_TONES } from "./words";
import "./victims.css";

function Start(props: VictimProps): VNode {
  const { incident, ledger, victim } = props;
  const steady = useSteady();
  const [answers, setAnswers] = useState<Record<string, boolean> | null>(null);
  const tag = tagOf(ledger, victim);
  const asked = answers || !tag ? triage(ledger, answers ?? {}).ask : undefined;
  const tags = planList(ledger, "triage_tags").items;
  const shown = planItem(ledger, "triage_tags", tag);

  async function answer(question: string, yes: boolean): Promise<void> {
    const all = { ...answers, [question]: yes };
    const result = triage(ledger, all).tag;
    if (!result) setAnswers(all);
    else if (await act(incident, "victim.triaged", { victim, tag: result })) setAnswers(null);
  }
  function choose(colour: string): unknown {
    setAnswers(null);
    return decideOnce(props, "victim.triaged", { victim, tag: colour });
  }
  return (
    <Card title={say(planList(ledger, "start_questions").title)}>
      <div class="victims-start">
        {asked ? (
          <>
            <p aria-live="polite">{say(asked.text)}</p>
            {[true, false].map((yes) => (
              <Button key={String(yes)} size="large" onClick={() => steady(() => answer(asked.id, yes))}>
                {t(yes ? "yes" : "no")}
              </Button>
            ))}
          </>
        ) : (
          tag && (
            <Banner solid tone={TAG_TONES[tag]} title={say(shown?.text)}>
              {tag === "black" ? t("notDeath") : say(shown?.detail)}
            </Banner>
          )
        )}
      </div>
      <Button icon={RotateCcw} disabled={!tag && !answers} onClick={() => setAnswers({})}>
        {t("again")}
      </Button>
      <div class="steps-tight">
        <Choice
          label={t("colour")}
          options={tags.map(({ id, text }) => ({ value: id, label: say(text), tone: TAG_TONES[id as Tag] }))}
          value={tag}
          onChange={choose}
        />
      </div>
      <Source ledger={ledger} list="start_questions" />
    </Card>
  );
}

function Priority({ incident, ledger, victim }: VictimProps): VNode {
  const steady = useSteady();
  const order = byPriority(ledger);
  const earlier = ledger.decision("rescue.ordered")?.data.victims ?? [];
  const victims = [victim, ...earlier.filter((other) => ledger.victim(other) !== victim)];
  return (
    <Card title={t("priority")}>
      <Toggle
        label={t("airway")}
        checked={isAirwayTrapped(ledger, victim)}
        onChange={(trapped) => steady(() => act(incident, "victim.airway_trapped", { victim, trapped }))}
      />
      {order.length > 1 && order.includes(victim) && (
        <>
          <p class="victims-order">{order.map((each) => ledger.label(each)).join(" → ")}</p>
          <Button
            icon={ArrowUpToLine}
            disabled={order[0] === victim}
            onClick={() => act(incident, "rescue.ordered", { victims })}
          >
            {t("first", { victim: ledger.label(victim) })}
          </Button>
        </>
      )}
      <Cite pack={ledger.rules.valencia} rule={tableOf(ledger.rules, "valencia", "rescue_priority")} />
    </Card>
  );
}

export function Triage(props: VictimProps): VNode {
  return (
    <div class="columns">
      <Start {...props} />
      <Priority {...props} />
    </div>
  );
}
