import { HeartPulse, Scissors } from "lucide-preact";
import type { VNode } from "preact";
import { incidentHref } from "../../app/router";
import { t as tiles } from "../../i18n/phases-tiles";
import { t } from "../../i18n/victims";
import { Button, Card } from "../../ui";
import type { VictimProps } from "../extrication/Assessment";
import { AirwayFirst, AskForHelicopter } from "./Prompts";
import { SurveyAge } from "./Survey";
import { standingOf, surveyInWords } from "./words";

/** Under a victim's plan: what the medical crew knows, for the commander who decides. */
export function VictimSummary(props: VictimProps): VNode {
  const { incident, ledger, victim } = props;
  return (
    <>
      <AirwayFirst {...props} />
      <Card title={standingOf(ledger, victim).text}>
        <p>{surveyInWords(ledger, victim).join(" · ")}</p>
        <SurveyAge {...props} />
        <div class="row">
          <Button icon={HeartPulse} href={incidentHref(incident, "victims", victim)}>
            {t("toSurvey")}
          </Button>
          <Button icon={Scissors} href={incidentHref(incident, "extraction", victim)}>
            {tiles("extraction")}
          </Button>
        </div>
      </Card>
      <AskForHelicopter {...props} />
    </>
  );
}
