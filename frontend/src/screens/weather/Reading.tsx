/** One hazard: its level comes from a typed value, or from a tap on its range. */
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { say } from "../../i18n";
import { t } from "../../i18n/weather";
import { now } from "../../log";
import type { Item, Pack } from "../../scene";
import { entry, idsIn, itemsOf } from "../../scene/regions/entries";
import {
  atLevel,
  concerned,
  gaugeScale,
  LEVELS,
  type Level,
  levelOn,
  monthDay,
  readValue,
  redUnknown,
  scaleOf,
} from "../../scene/regions/weather";
import { Banner, Card, Choice, Cite, Field, Stepper, Toggle } from "../../ui";
import { type Anywhere, Items, linkFor, type Result, ResultScreen } from "../../ui/Result";
import { rangeOf } from "./ranges";
import { TONES } from "./Warnings";

type Where = { zone?: string; altitude_m: number; exposed: boolean; date: string };

// Sweden writes its dates in ISO order.
const today = (): string => new Date(now()).toLocaleDateString("sv-SE", { timeZone: "Europe/Madrid" });

function Circumstances({
  pack,
  needs,
  where,
  change,
}: {
  pack: Pack;
  needs: string[];
  where: Where;
  change: (fields: Partial<Where>) => void;
}): VNode {
  const zones = itemsOf(pack, "weather_zones").map(({ id, text, detail }) => ({
    value: id,
    label: say(text),
    detail: say(detail),
  }));
  return (
    <>
      {needs.includes("zone") && (
        <Choice
          label={t("zone")}
          layout="pairs"
          options={zones}
          value={where.zone}
          onChange={(zone) => change({ zone })}
        />
      )}
      {needs.includes("altitude_m") && (
        <Stepper
          label={t("altitude")}
          unit="m"
          step={100}
          max={1600}
          value={where.altitude_m}
          onChange={(altitude_m) => change({ altitude_m })}
        />
      )}
      {needs.includes("exposed") && (
        <Toggle label={t("exposed")} checked={where.exposed} onChange={(exposed) => change({ exposed })} />
      )}
      {needs.includes("date") && (
        <Field type="date" label={t("date")} value={where.date} onInput={(date) => change({ date })} />
      )}
    </>
  );
}

function Duties({ pack, hazard, level }: { pack: Pack; hazard: Item; level: Level }): VNode | null {
  if (level === "green") return null;
  const folded = {
    weather_recipients: concerned(pack, "weather_recipients", hazard, level),
    weather_committee: concerned(pack, "weather_committee", hazard, level),
    weather_exceptional: atLevel(pack, "weather_exceptional", level),
  };
  return (
    <Card title={say(pack.lists.weather_actions?.title)}>
      <Items items={atLevel(pack, "weather_actions", level)} />
      <Cite pack={pack} rule={pack.lists.weather_actions} />
      {Object.entries(folded).map(
        ([list, items]) =>
          items.length > 0 && (
            <details key={list}>
              <summary>{say(pack.lists[list]?.title)}</summary>
              <Items items={items} />
              <Cite
                pack={pack}
                rule={pack.lists[list]}
                item={list === "weather_recipients" ? hazard : null}
              />
            </details>
          ),
      )}
    </Card>
  );
}

export function Reading({
  scene,
  pack,
  hazard,
  gauge,
}: {
  scene: Anywhere;
  pack: Pack;
  hazard: Item;
  gauge?: Item;
}): VNode {
  const [where, setWhere] = useState<Where>(() => ({ altitude_m: 0, exposed: false, date: today() }));
  const [typed, setTyped] = useState("");
  const [tapped, setTapped] = useState<Level>();
  const needs = idsIn(hazard, "needs");
  const {
    unit,
    min = 0,
    max = 0,
    whole,
  } = hazard.facts as { unit?: string; min?: number; max?: number; whole?: boolean };
  const scale = gauge
    ? gaugeScale(gauge)
    : scaleOf(pack, hazard, { ...where, month_day: monthDay(where.date || today()) });
  const measurable = !!scale.edges.yellow;
  const value = measurable ? readValue(hazard, typed) : null;
  const level = value === null ? tapped : levelOn(scale, value);
  const risk = (of: Level) =>
    unit ? undefined : itemsOf(pack, "weather_fire_risks").find(({ facts }) => facts?.level === of);
  const doubt = (id: string): string => say(entry(pack, "weather_doubts", id).text);
  const maybeRed = level === "orange" && redUnknown(scale);
  const options = LEVELS.map((each) => {
    const range = rangeOf(scale, each);
    const detail = range ? `${range} ${unit}` : say(risk(each)?.text) || (measurable && t("unknown"));
    return { value: each, label: say(entry(pack, "weather_levels", each).text), tone: TONES[each], detail };
  });
  const result: Result | undefined = level && {
    kind: "weather.assessed",
    data: {
      hazard: hazard.id,
      gauge: gauge?.text.es,
      level,
      value: value ?? undefined,
      unit,
      red_unknown: maybeRed,
    },
  };
  const type = (text: string): void => {
    setTyped(text);
    setTapped(undefined);
  };
  const tap = (chosen: Level): void => {
    setTyped("");
    setTapped(chosen);
  };
  // A range that was tapped under other thresholds says nothing of these.
  const change = (fields: Partial<Where>): void => {
    setWhere({ ...where, ...fields });
    setTapped(undefined);
  };
  const { min_c, max_c } = scale.row?.then ?? {};
  const unfinished = /^\s*[-−+]?[.,]?$/.test(typed);
  return (
    <ResultScreen
      title={say((gauge ?? hazard).text)}
      subtitle={gauge && `${say(gauge.detail)} · ${gauge.id}`}
      back={linkFor(scene, "weather", ...(gauge ? [hazard.id] : []))}
      {...{ scene, result }}
    >
      <div class="columns">
        <div class="stack">
          <Circumstances {...{ pack, needs, where, change }} />
          {unit && !measurable && (
            <Banner title={needs.includes("zone") ? t("chooseZone") : doubt("no_thresholds")} />
          )}
          {min_c !== undefined && <p>{t("hotDay", { min: Number(min_c), max: Number(max_c) })}</p>}
          <Choice label={t("level")} layout="pairs" options={options} value={level} onChange={tap} />
          {measurable && (
            <Field
              label={t("value", { unit: unit ?? "" })}
              inputMode={min < 0 ? "text" : "decimal"}
              value={typed}
              maxLength={12}
              error={value === null && !unfinished ? t(whole ? "badWhole" : "badValue", { min, max }) : null}
              onInput={type}
            />
          )}
        </div>
        <div class="stack">
          {level && (
            <Banner solid tone={TONES[level]} title={t(level)}>
              {say((risk(level) ?? entry(pack, "weather_levels", level)).detail)}{" "}
              {maybeRed && <b>{doubt("red_unknown")}</b>}
            </Banner>
          )}
          <Card>
            {[hazard.detail, scale.row?.text, pack.lists.weather_levels?.note].map(
              (text) => text && <p key={text.es}>{say(text)}</p>,
            )}
            <Cite
              pack={pack}
              rule={
                gauge
                  ? pack.lists.weather_gauges
                  : (pack.tables[`weather_${hazard.id}`] ?? pack.lists.weather_hazards)
              }
              item={gauge ?? scale.row}
            />
          </Card>
          {level && <Duties {...{ pack, hazard, level }} />}
        </div>
      </div>
    </ResultScreen>
  );
}
