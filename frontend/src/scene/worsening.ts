/** Findings that should make the fire commander look at a running plan again (Valencia §8.3). */

import { planItem, planList } from "./accident";
import type { AnyDecision } from "./decisions";
import type { AnyEntry } from "./entries";
import { freedOf } from "./features/extrication";
import type { Ledger } from "./ledger";
import { perLedger } from "./memo";
import { type Item, tableOf } from "./packs";
import { toEvacuate } from "./phase";
import { decide } from "./tables";

const PLANS = ["a", "b", "emergency"];
const CONDITIONS = ["stable", "serious", "unconscious", "arrest"];
const TAGS = ["green", "yellow", "red", "black"];

const findingIn = (ledger: Ledger, { data }: AnyEntry): Item | undefined =>
  planItem(ledger, "survey_findings", data.finding as string | undefined);

/** Higher is worse, among entries on one subject. */
function rankOf(ledger: Ledger, entry: AnyEntry): number {
  if (entry.kind === "victim.assessed") return CONDITIONS.indexOf(String(entry.data.condition));
  if (entry.kind === "victim.endangered") return Number(entry.data.danger);
  if (entry.kind === "victim.triaged") return TAGS.indexOf(String(entry.data.tag));
  return Number(findingIn(ledger, entry)?.facts?.rank ?? 0);
}

/** The entries that replaced a better one, unless the victim has since recovered to it. */
function declines(ledger: Ledger, { history, ruling }: AnyDecision): AnyEntry[] {
  return history.filter((entry) => {
    const worse = Math.min(rankOf(ledger, entry), rankOf(ledger, ruling));
    const replaced = (entry.event.replaces ?? []).flatMap((id) => ledger.get(id) ?? []);
    return replaced.some((before) => history.includes(before) && rankOf(ledger, before) < worse);
  });
}

function needsFasterPlan(ledger: Ledger, entry: AnyEntry, plan: string): boolean {
  const condition = entry.data.condition ?? findingIn(ledger, entry)?.facts?.condition;
  const indicated = decide(tableOf(ledger.rules, "valencia", "plan"), {
    condition,
    danger: entry.data.danger,
  })?.then.plan;
  return PLANS.indexOf(String(indicated)) > PLANS.indexOf(plan);
}

function unreviewed(ledger: Ledger, victim: string): AnyEntry[] {
  const chosen = ledger.decision("plan.chosen", victim);
  if (!chosen || freedOf(ledger, victim)) return [];
  const reviewed = new Set(
    ledger
      .of("plan.reviewed")
      .flatMap(({ data, commands }) => (commands ? data.findings.map((id) => ledger.get(id)) : [])),
  );
  const decisions: (AnyDecision | undefined)[] = [
    ...planList(ledger, "survey_signs").items.map(({ id }) => ledger.decision("victim.surveyed", victim, id)),
    ledger.decision("victim.assessed", victim),
    ledger.decision("victim.triaged", victim),
    ledger.decision("victim.endangered", victim),
  ];
  const found = decisions.flatMap((decision) => {
    if (!decision) return [];
    const worse = declines(ledger, decision);
    const since = worse.filter((entry) => entry.at > chosen.ruling.at);
    // A finding made offline can be older than the plan and still be news to whoever chose it.
    const { ruling } = decision;
    const news = ruling.kind === "victim.surveyed" || worse.includes(ruling) || ruling.at > chosen.ruling.at;
    return news && needsFasterPlan(ledger, ruling, chosen.data.plan) ? [...since, ruling] : since;
  });
  return [...new Set(found)].filter((entry) => !reviewed.has(entry));
}

/** By victim. A faster plan answers them, and so does a commander's `plan.reviewed`. */
export const toReview = perLedger((ledger): ReadonlyMap<string, AnyEntry[]> => {
  const all = toEvacuate(ledger).map((victim) => [victim, unreviewed(ledger, victim)] as const);
  return new Map(all.filter(([, findings]) => findings.length > 0));
});

/** The condition that decides the plan: the one given, unless the survey has since found worse. */
export function conditionOf(ledger: Ledger, victim: string): { condition?: string; bySurvey: boolean } {
  const given = ledger.decision("victim.assessed", victim);
  if (!given) return { bySurvey: false };
  const suggested = planList(ledger, "survey_signs").items.map(({ id }) => {
    const finding = ledger.decision("victim.surveyed", victim, id)?.ruling;
    const isNews =
      finding && (finding.at > given.ruling.at || toReview(ledger).get(victim)?.includes(finding));
    return isNews ? findingIn(ledger, finding)?.facts?.condition : undefined;
  });
  const condition = CONDITIONS.findLast((each) => each === given.data.condition || suggested.includes(each));
  return { condition, bySurvey: condition !== given.data.condition };
}
