/** §8.3: the fire commander is told of a worsening, on whatever screen. */
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { activeScenes } from "../../app/active";
import { go, incidentHref, route } from "../../app/router";
import { say } from "../../i18n";
import { t } from "../../i18n/victims";
import { type AnyEntry, type Ledger, summaryOf } from "../../scene";
import { planItem } from "../../scene/accident";
import { toReview } from "../../scene/worsening";
import { act, Banner, Button, sound } from "../../ui";
import type { VictimProps } from "../extrication/Assessment";
import "../stop/alarm.css";

const LISTS = {
  sign: "survey_signs",
  finding: "survey_findings",
  condition: "conditions",
  tag: "triage_tags",
};

const inWords = (ledger: Ledger, { data }: AnyEntry): string =>
  data.danger
    ? t("endangered")
    : Object.entries(LISTS)
        .flatMap(
          ([field, list]) => say(planItem(ledger, list, data[field] as string | undefined)?.text) || [],
        )
        .join(": ");

function Alert({ incident, ledger, victim, findings }: VictimProps & { findings: AnyEntry[] }): VNode {
  const ids = findings.map(({ id }) => id);
  useEffect(() => sound("warning"), [ids.join()]);
  const [, shown, tool, about] = route.value;
  const reviewing = shown === incident && tool === "extrication" && about === victim;
  // One button throughout, and its promise, so that a bounce on "Review" cannot keep the plan.
  const step = async () =>
    reviewing
      ? act(incident, "plan.reviewed", { victim, findings: ids })
      : go(incidentHref(incident, "extrication", victim));
  return (
    <div class="alarm-band">
      <Banner
        solid
        tone="danger"
        title={t("worse", { victim: ledger.label(victim) })}
        action={<Button onClick={step}>{t(reviewing ? "keepPlan" : "review")}</Button>}
      >
        {findings.map((entry) => inWords(ledger, entry)).join(". ")}
      </Banner>
    </div>
  );
}

export function WorseningAlerts(): VNode {
  const alerts = activeScenes.value
    .filter(({ ledger }) => !summaryOf(ledger).closed)
    .flatMap((scene) =>
      [...toReview(scene.ledger)].map(([victim, findings]) => (
        <Alert key={victim} victim={victim} findings={findings} {...scene} />
      )),
    );
  return <>{alerts}</>;
}
