import type { Status } from "../../app/feature";
import { say } from "../../i18n";
import { t } from "../../i18n/victims";
import type { Ledger } from "../../scene";
import { planList } from "../../scene/accident";
import { findingOf, isAirwayTrapped, isTrapped, tagOf } from "../../scene/casualties";
import { severityOf } from "../../scene/phase";
import { wordsFor } from "../steps/parts";

export const TAG_TONES = { red: "danger", yellow: "warn", green: "ok", black: "neutral" } as const;

/** The survey, the suspected injuries and the oxygen, as §8.2.3 has them passed on. */
export function surveyInWords(ledger: Ledger, victim: string): string[] {
  const signs = planList(ledger, "survey_signs").items.flatMap(({ id, text }) => {
    const finding = wordsFor(ledger, "survey_findings", findingOf(ledger, victim, id));
    return finding
      ? `${say(text).replace(/^\w · /, "")} ${finding}`.toLowerCase().replace(/ \(.*\)/, "")
      : [];
  });
  const regions = injuriesOf(ledger, victim).map((id) =>
    wordsFor(ledger, "injury_regions", id).toLowerCase(),
  );
  const oxygen = ledger.decision("victim.treated", victim, "oxygen")?.data.given;
  return [
    ...signs,
    ...(regions.length ? [t("injuries", { regions: regions.join(", ") })] : []),
    ...(oxygen ? [t("onOxygen")] : []),
  ];
}

export const injuriesOf = (ledger: Ledger, victim: string): string[] =>
  planList(ledger, "injury_regions")
    .items.map(({ id }) => id)
    .filter((region) => ledger.decision("victim.injured", victim, region)?.data.suspected);

export function standingOf(ledger: Ledger, victim: string): Status {
  const tag = tagOf(ledger, victim);
  const severity = severityOf(ledger, victim);
  const gone = ledger.decision("victim.evacuated", victim);
  const parts = [
    tag ? wordsFor(ledger, "triage_tags", tag) : !severity && t("untriaged"),
    wordsFor(ledger, "severities", severity),
    gone ? t("evacuated") : isTrapped(ledger, victim) && t("trapped"),
  ];
  const tone = isAirwayTrapped(ledger, victim) ? "danger" : tag && TAG_TONES[tag];
  return { text: parts.filter(Boolean).join(" · "), tone: gone ? "neutral" : tone };
}
