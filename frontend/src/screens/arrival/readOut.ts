/** The first-arrival report in words (Valencia §8.2.3). What nobody has checked is said to be so, never left out. */
import { lang, say } from "../../i18n";
import { t } from "../../i18n/arrival";
import { t as phases } from "../../i18n/phases";
import { type Ledger, summaryOf } from "../../scene";
import {
  accidentFacts,
  answerOf,
  CREWS,
  countOf,
  hazardStatus,
  isNeeded,
  isSent,
  planList,
  vehiclesOf,
} from "../../scene/accident";
import { allFound, isAirwayTrapped, tagOf } from "../../scene/casualties";
import { readPanel } from "../../scene/dangerousGoods";
import { freedOf } from "../../scene/features/extrication";
import { presence, severityOf, unaccounted } from "../../scene/phase";
import { formsOf, placeOf, placeText } from "../../scene/places";
import { serviceName, wordsFor } from "../steps/parts";
import { surveyInWords } from "../victims/words";

export type Line = readonly [name: string, text: string];
type Parts = (string | false | null | undefined)[];

const join = (parts: Parts, separator: string): string => parts.filter(Boolean).join(separator);
const sentences = (parts: Parts): string => `${join(parts, ". ") || t("unconfirmed")}.`;
const answer = (ledger: Ledger, question: string) =>
  wordsFor(ledger, "call_answers", answerOf(ledger, question));

/** "V1: a, b", or nothing where there is nothing to say. */
const about = (name: string, parts: Parts): string =>
  parts.some(Boolean) ? `${name}: ${join(parts, ", ")}` : "";

function place(ledger: Ledger): Parts {
  const { lat, lon } = placeOf(ledger);
  const fix = ledger.decision("place.located") && lat !== undefined && lon !== undefined;
  const direction = answer(ledger, "direction");
  return [placeText(ledger), direction && t("direction", { direction }), fix && formsOf(lat, lon).decimal];
}

function vehicles(ledger: Ledger): Parts {
  const count = countOf(ledger, "vehicles");
  const types = ledger
    .decisions("vehicle.described")
    .map(({ data }) => wordsFor(ledger, "call_answers", data.category));
  return [
    count !== undefined && t("vehicleCount", { n: count }),
    join(types, ", ") || answer(ledger, "category"),
    answer(ledger, "accident"),
  ];
}

function victims(ledger: Ledger, { surveys = false } = {}): Parts {
  const reported = countOf(ledger, "victims") ?? (allFound(ledger) ? 0 : undefined);
  if (!ledger.victims.length) return [reported !== undefined && t("victimCount", { n: reported })];
  const missing = unaccounted(ledger);
  const each = ledger.victims.map((victim) =>
    about(ledger.label(victim), [
      wordsFor(ledger, "severities", severityOf(ledger, victim)),
      wordsFor(ledger, "triage_tags", tagOf(ledger, victim)),
      ...(surveys ? surveyInWords(ledger, victim) : []),
    ]),
  );
  return [t("found", { n: ledger.victims.length }), missing > 0 && t("missing", { n: missing }), ...each];
}

function entrapment(ledger: Ledger): Parts {
  const n = countOf(ledger, "trapped");
  const each = ledger.victims.map((victim) =>
    about(ledger.label(victim), [
      freedOf(ledger, victim)
        ? t("freed")
        : wordsFor(ledger, "entrapment", ledger.decision("victim.trapped", victim)?.data.level),
      isAirwayTrapped(ledger, victim) && t("airway"),
    ]),
  );
  return [n !== undefined && t("trappedCount", { n }), ...each];
}

const stability = (ledger: Ledger): Parts =>
  vehiclesOf(ledger).map((n) =>
    about(t("vehicle", { n }), [
      wordsFor(ledger, "stabilisation", ledger.decision("vehicle.stabilised", n)?.data.level),
    ]),
  );

function hazards(ledger: Ledger): Parts {
  const { items } = planList(ledger, "scene_hazards");
  // The caller's word or a panel stands until someone says that the load is under control.
  const goods = accidentFacts(ledger).dangerous_goods === true;
  function statusOf(id: string): string | undefined {
    const marked = hazardStatus(ledger, id);
    const outranked = !marked || (marked === "absent" && ledger.of("panel.read").length > 0);
    return id === "dangerous_goods" && goods && outranked ? "present" : marked;
  }
  const names = (status?: string) =>
    items.filter(({ id }) => statusOf(id) === status).map(({ text }) => say(text));
  const panels = ledger.of("panel.read").map(({ data }) => {
    const { hazard, un, name, water_reactive } = readPanel(data, ledger.rules, lang.value);
    return join(
      [t("panel", { hazard: hazard || "?", un: un || "?" }), name, water_reactive && t("noWater")],
      ", ",
    );
  });
  const unchecked = names();
  const known = [
    ...names("present"),
    ...panels,
    ...names("controlled").map((hazard) => t("isControlled", { hazard })),
  ];
  if (unchecked.length === items.length) return [t("nothingChecked")];
  if (!unchecked.length) return known.length ? known : [t("noHazards")];
  return [...known, t("unchecked", { hazards: join(unchecked, ", ").toLowerCase() })];
}

const services = (ledger: Ledger): Parts =>
  CREWS.filter((service) => isNeeded(ledger, service)).map((service) => {
    const stage = presence(ledger).get(service) ?? (isSent(ledger, service) ? "sent" : undefined);
    return `${serviceName(service)}: ${stage ? phases(`stage.${stage}`) : t("needed")}`;
  });

const drill = (ledger: Ledger): Line[] =>
  summaryOf(ledger).drill ? [[t("attention"), sentences([t("drill")])]] : [];

export const planReport = (ledger: Ledger): Line[] => [
  ...drill(ledger),
  [t("place"), sentences(place(ledger))],
  [t("vehicles"), sentences(vehicles(ledger))],
  [t("victims"), sentences(victims(ledger, { surveys: true }))],
  [t("entrapment"), sentences(entrapment(ledger))],
  [t("stability"), sentences(stability(ledger))],
  [t("hazards"), sentences(hazards(ledger))],
  [t("road"), sentences([answer(ledger, "obstruction")])],
];

export function methaneReport(ledger: Ledger): Line[] {
  const major = answerOf(ledger, "major");
  const obstruction = answer(ledger, "obstruction");
  const parts: Record<string, Parts> = {
    major: [major && t(major === "yes" ? "major" : "notMajor")],
    location: place(ledger),
    type: [t("accident"), ...vehicles(ledger)],
    hazards: hazards(ledger),
    access: [about(t("road"), [obstruction])],
    casualties: [...victims(ledger), ...entrapment(ledger)],
    services: services(ledger),
  };
  const lines = planList(ledger, "methane").items.map(
    ({ id, text }): Line => [say(text), sentences(parts[id] ?? [])],
  );
  return [...drill(ledger), ...lines];
}
