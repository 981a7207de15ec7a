import "./trends.css";
import { ChartScatter, MessageSquareCheck, Target, Timer, TriangleAlert } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useFetched } from "../../app/request";
import { reasonInWords } from "../../app/words";
import { lang } from "../../i18n";
import { t as extrication } from "../../i18n/extrication";
import { t as kit } from "../../i18n/kit";
import { t as tiles } from "../../i18n/office-tiles";
import { clock, day } from "../../i18n/time";
import { t } from "../../i18n/trends";
import type { Plan } from "../../scene/planTimer";
import { ruleInWords } from "../../scene/sentences";
import { Banner, Card, Choice, Empty, Screen } from "../../ui";
import { Strip } from "./Strip";
import { ticksFor } from "./scale";

const PERIODS_DAYS = [30, 90, 365];
const PLANS: Plan[] = ["emergency", "b", "a"];
const COMMONEST = 6;

interface Measures {
  zones_s: number | null;
  extrications: { plan: Plan; target_s: number; seconds: number | null }[];
  acknowledgements_s: (number | null)[];
  deviations: Record<string, number>;
}

interface Statistics {
  incidents: { type: string; measures: Measures }[];
  left_out: number;
}

function Times({ values, missing }: { values: (number | null)[]; missing: "noZones" | "unanswered" }): VNode {
  const cases = values.flatMap((seconds) => (seconds === null ? [] : [{ seconds }]));
  const n = values.length - cases.length;
  return <Strip cases={cases} missing={n > 0 && t(missing, { n })} />;
}

function Extrications({ all }: { all: Measures["extrications"] }): VNode {
  const longestTarget = all.reduce((most, { target_s }) => Math.max(most, target_s), 0);
  const ticks = ticksFor(
    all.flatMap(({ seconds }) => seconds ?? []),
    longestTarget,
  );
  return (
    <>
      {PLANS.map((plan) => {
        const own = all.filter((each) => each.plan === plan);
        const cases = own.flatMap(({ seconds, target_s }) =>
          seconds === null ? [] : [{ seconds, target: target_s }],
        );
        const n = own.length - cases.length;
        return (
          <Strip
            key={plan}
            name={extrication(`short.${plan}`)}
            cases={cases}
            ticks={ticks}
            missing={n > 0 && t("notFreed", { n })}
          />
        );
      })}
    </>
  );
}

function Deviations({ all }: { all: Measures[] }): VNode {
  const counts = new Map<string, number>();
  for (const [rule, n] of all.flatMap(({ deviations }) => Object.entries(deviations)))
    counts.set(rule, (counts.get(rule) ?? 0) + n);
  const ranked = [...counts].sort((a, b) => b[1] - a[1]).slice(0, COMMONEST);
  const most = ranked[0]?.[1];
  if (!most) return <p class="muted">{t("noDeviations")}</p>;
  return (
    <ol class="trends-bars plain stack tight">
      {ranked.map(([rule, n]) => (
        <li key={rule}>
          <span>{ruleInWords(rule, lang.value).text}</span>
          <strong>{n}</strong>
          <span class="trends-bar" style={{ width: `${(n / most) * 100}%` }} />
        </li>
      ))}
    </ol>
  );
}

function Plots({ incidents, left_out }: Statistics): VNode {
  if (!incidents.length) return <Empty icon={ChartScatter}>{t("none")}</Empty>;
  const all = incidents.map(({ measures }) => measures);
  const zones = incidents.filter(({ type }) => type === "traffic").map(({ measures }) => measures.zones_s);
  return (
    <>
      <p>
        <strong>{t("incidents", { n: incidents.length })}.</strong> {t("legend")}{" "}
        {left_out > 0 && t("leftOut", { n: left_out })}
      </p>
      <div class="columns">
        <div class="stack">
          <Card title={t("extrication")} icon={Timer}>
            <Extrications all={all.flatMap(({ extrications }) => extrications)} />
            <p class="muted small">{t("extricationHow")}</p>
          </Card>
          <Card title={t("deviations")} icon={TriangleAlert}>
            <Deviations all={all} />
          </Card>
        </div>
        <div class="stack">
          <Card title={t("zones")} icon={Target}>
            <Times values={zones} missing="noZones" />
            <p class="muted small">{t("zonesHow")}</p>
          </Card>
          <Card title={t("acknowledge")} icon={MessageSquareCheck}>
            <Times
              values={all.flatMap(({ acknowledgements_s }) => acknowledgements_s)}
              missing="unanswered"
            />
            <p class="muted small">{t("acknowledgeHow")}</p>
          </Card>
        </div>
      </div>
    </>
  );
}

function Answer({ path }: { path: string }): VNode {
  const { data, at, problem } = useFetched<Statistics>(path);
  return (
    <>
      {problem && (
        <Banner tone="warn" title={reasonInWords(problem)}>
          {at && t("stale", { time: `${day(at)}, ${clock(at)}` })}
        </Banner>
      )}
      {data ? <Plots {...data} /> : !problem && <Empty>{kit("loading")}</Empty>}
    </>
  );
}

export function Trends(): VNode {
  const [drill, setDrill] = useState(false);
  const [days, setDays] = useState(90);
  const path = `/statistics?days=${days}&drill=${drill}`;
  const kinds = [
    { value: false, label: t("real") },
    { value: true, label: t("drills"), tone: "drill" as const },
  ];
  const periods = PERIODS_DAYS.map((n) => ({ value: n, label: t("days", { n }) }));
  return (
    <Screen title={tiles("trends")}>
      <div class="columns">
        <Choice label={t("kind")} hideLabel options={kinds} value={drill} onChange={setDrill} />
        <Choice label={t("period")} hideLabel options={periods} value={days} onChange={setDays} />
      </div>
      <Answer key={path} path={path} />
    </Screen>
  );
}
