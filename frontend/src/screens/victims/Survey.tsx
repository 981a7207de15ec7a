import type { VNode } from "preact";
import { lang, say } from "../../i18n";
import { elapsed, span } from "../../i18n/time";
import { t } from "../../i18n/victims";
import type { Item } from "../../scene";
import { inGroup, planList } from "../../scene/accident";
import { findingOf, lastSurveyed } from "../../scene/casualties";
import { sentence } from "../../scene/sentences";
import { act, Card, Choice, Toggle, useNow, Who } from "../../ui";
import type { VictimProps } from "../extrication/Assessment";
import { decideOnce, optionsOf, Source, useSteady } from "../steps/parts";
import { injuriesOf } from "./words";

const toneOf = ({ facts }: Item) => (facts?.condition ? "danger" : facts?.rank ? "warn" : "ok");

export function SurveyAge({ ledger, victim }: VictimProps): VNode {
  const now = useNow();
  const last = lastSurveyed(ledger, victim);
  return <p class="muted">{last ? t("assessedAgo", { time: span(elapsed(last, now)) }) : t("unassessed")}</p>;
}

function History({ ledger, victim }: VictimProps): VNode | null {
  const entries = [...ledger.of("victim.surveyed"), ...ledger.of("victim.reassessed")]
    .filter(({ data }) => ledger.victim(data.victim) === victim)
    .sort((a, b) => ledger.timeOf(b) - ledger.timeOf(a));
  if (!entries.length) return null;
  return (
    <details>
      <summary>{t("history")}</summary>
      <ul class="plain stack tight">
        {entries.map((entry) => (
          <li key={entry.id}>
            {sentence(entry, ledger, lang.value)} <Who event={entry.event} />
          </li>
        ))}
      </ul>
    </details>
  );
}

export function Survey(props: VictimProps): VNode {
  const { ledger, victim } = props;
  const findings = planList(ledger, "survey_findings");
  return (
    <Card>
      <SurveyAge {...props} />
      <div class="columns steps-tight">
        {planList(ledger, "survey_signs").items.map(({ id: sign, text }) => (
          <Choice
            key={sign}
            label={say(text)}
            options={inGroup(findings, sign).map((item) => ({
              value: item.id,
              label: say(item.text),
              tone: toneOf(item),
            }))}
            value={findingOf(ledger, victim, sign)}
            onChange={(finding) => decideOnce(props, "victim.surveyed", { victim, sign, finding })}
          />
        ))}
      </div>
      <History {...props} />
      <Source ledger={ledger} list="survey_findings" />
    </Card>
  );
}

export function Care({ incident, ledger, victim }: VictimProps): VNode {
  const steady = useSteady();
  const care = planList(ledger, "victim_care");
  const regions = planList(ledger, "injury_regions");
  const injured = injuriesOf(ledger, victim);
  const suspect = (region: string) =>
    steady(
      () => act(incident, "victim.injured", { victim, region, suspected: !injured.includes(region) }),
      region,
    );
  return (
    <div class="columns">
      <Card title={say(care.title)}>
        {care.items.map(({ id, text, detail }) => (
          <Toggle
            key={id}
            label={say(text)}
            detail={say(detail)}
            checked={!!ledger.decision("victim.treated", victim, id)?.data.given}
            onChange={(given) =>
              steady(() => act(incident, "victim.treated", { victim, care: id, given }), id)
            }
          />
        ))}
        <Source ledger={ledger} list="victim_care" />
      </Card>
      <Card>
        <Choice
          label={say(regions.title)}
          options={optionsOf(regions.items)}
          value={injured}
          onChange={suspect}
        />
      </Card>
    </div>
  );
}
