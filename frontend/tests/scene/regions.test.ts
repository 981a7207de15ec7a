import { expect, test } from "vitest";
import { Ledger } from "../../src/scene";
import { assessmentDue } from "../../src/scene/regions/assessment";
import { dualResponse, inOfficeHours } from "../../src/scene/regions/dual";
import { entry, itemsOf } from "../../src/scene/regions/entries";
import { mobilise } from "../../src/scene/regions/mobilisation";
import { match, namesOf } from "../../src/scene/regions/names";
import { readCallSign, spell } from "../../src/scene/regions/radio";
import {
  gaugeScale,
  LEVELS,
  levelOn,
  monthDay,
  readValue,
  redUnknown,
  scaleOf,
} from "../../src/scene/regions/weather";
import { rangeOf } from "../../src/screens/weather/ranges";
import { eventsOf, RULES, readCases } from "./cases";

const [BADAJOZ, DUAL, WEATHER] = ["badajoz", "dual", "weather"].map((name) =>
  readCases(`regions/${name}.json`),
);
const { badajoz, euskadi, "gran-canaria": canaria } = RULES;

const name = (item) => item.text.es;
const sent = (code: string, ...holding) => mobilise(badajoz, entry(badajoz, "incident_types", code), holding);
const locality = (text: string) => match(text, itemsOf(badajoz, "localities"), namesOf);
const outcome = ({ sure, found }, label) => (sure ? label(sure) : found.map(label));

test.each(BADAJOZ.annex_iii)("Annex III, %s", (code, mobilisation, pairs, mri, mrm) => {
  const answer = sent(code);
  expect([name(answer.level), answer.pairs ?? null, answer.mri ?? null]).toEqual([mobilisation, pairs, mri]);
  expect([answer.mrm, sent(code, "people_involved").mrm]).toEqual([mrm === "always", mrm !== "never"]);
});

test.each(Object.entries(BADAJOZ.trains))("the train of %s", (code, train) => {
  expect(sent(code).train.map(({ vehicle, substitutes }) => [vehicle, ...substitutes].map(name))).toEqual(
    train,
  );
});

test.each(Object.entries(BADAJOZ.annex_vi))("the localities of %s", (zoneAndArea, names) => {
  for (const typed of names) {
    const area = entry(badajoz, "areas", locality(typed).sure.group);
    expect(`${area.facts.zone} ${name(area)}`).toBe(zoneAndArea);
  }
});

test.each(Object.entries(BADAJOZ.localities))("the locality %s", (text, expected) => {
  expect(outcome(locality(text), name)).toEqual(expected);
});

test.each(Object.entries(BADAJOZ.call_signs))("the call sign %s", (text, expected) => {
  expect(outcome(readCallSign(badajoz, text), ({ code }) => code)).toEqual(expected);
});

test.each(Object.entries(BADAJOZ.spelling))("%s is spelt", (text, words) => {
  expect(spell(badajoz, text).map(name).join(" ")).toBe(words);
});

test("the assessment is due five minutes after the fire crew arrives, until it is given", () => {
  const due = (...events) => assessmentDue(new Ledger(eventsOf(events), RULES));
  const classified = { kind: "mobilisation.set", data: { code: "1.1.1", mobilisation: "Urbano 1" } };
  const arrives = (service) => ({
    kind: "service.moved",
    at: "2026-05-01T10:00:00Z",
    data: { service, stage: "on_scene" },
  });
  expect(due(arrives("fire"))).toBeUndefined();
  expect(due(classified, arrives("traffic"))).toEqual({ at: null });
  expect(due(classified, arrives("fire"))).toEqual({ at: Date.parse("2026-05-01T10:05:00Z") });
  expect(due(classified, arrives("fire"), { kind: "arrival.reported" })).toBeUndefined();
});

test.each(Object.entries(DUAL.stations))("the dual response of %s", (station, [support, dependsOn]) => {
  const item = itemsOf(canaria, "dual_stations").find((each) => name(each) === station);
  for (const { crew, serious, dual, auxiliary } of DUAL.crews) {
    const answer = dualResponse(canaria, item, { crew, serious });
    expect([answer.dual, answer.support.map(name), answer.dependsOn.map(name)]).toEqual([
      dual,
      support,
      auxiliary ? dependsOn : [],
    ]);
  }
});

test("office hours run from 07:45 to 15:45 on the islands' clock, on weekdays", () => {
  const times = ["01T06:44", "01T06:45", "01T14:45", "01T14:46", "04T10:00"];
  expect(times.map((time) => inOfficeHours(canaria, Date.parse(`2026-07-${time}Z`)))).toEqual([
    false,
    true,
    true,
    false,
    false,
  ]);
});

test.each(WEATHER.thresholds)("both sides of %s %j", (hazard, keys, sign, edges) => {
  const scale = keys.gauge
    ? gaugeScale(match(keys.gauge, itemsOf(euskadi, "weather_gauges"), namesOf).sure)
    : scaleOf(euskadi, entry(euskadi, "weather_hazards", hazard), {
        ...keys,
        month_day: monthDay(keys.date ?? ""),
      });
  const levels = edges.map((edge) => WEATHER.sides[sign].map((step) => levelOn(scale, edge + step)));
  expect(levels).toEqual(edges.map((_, place) => LEVELS.slice(place, place + 2)));
  expect(redUnknown(scale)).toBe(edges.length === 2);
});

test("a reading is typed with a comma or a minus, and its ranges show their edges", () => {
  const cold = entry(euskadi, "weather_hazards", "cold");
  expect(["−2,5", "", "-", "1e1", "99"].map((text) => readValue(cold, text))).toEqual([
    -2.5,
    null,
    null,
    null,
    null,
  ]);
  const scale = scaleOf(euskadi, cold, { zone: "coast" });
  expect(LEVELS.map((level) => rangeOf(scale, level).replaceAll("\u00a0", ""))).toEqual([
    "≥0",
    "<0 y ≥-2",
    "<-2",
    "",
  ]);
});
