import { Merge, Split } from "lucide-preact";
import type { VNode } from "preact";
import { mayUndo } from "../../app/access";
import type { SceneProps } from "../../app/feature";
import { titleOf } from "../../app/incidentTypes";
import { t } from "../../i18n/incident";
import { dayAndClock } from "../../i18n/time";
import { type IncidentSummary, incidents, now } from "../../log";
import { summaryOf } from "../../scene";
import { act, Button, Card, Row, Rows, Who } from "../../ui";
import { distinct } from "../home/distinct";

function Candidate({ own, other }: { own: IncidentSummary; other: IncidentSummary }): VNode {
  const type = titleOf(other.type, other.tactic);
  const title = other.place || type;
  // The later joins the earlier, so that two people who do this apart write the same thing.
  const opened = ({ opened_at }: IncidentSummary): number => Date.parse(opened_at ?? "");
  const [earlier, later] = opened(own) <= opened(other) ? [own, other] : [other, own];
  const action = (
    <Button
      icon={Merge}
      label={t("joinWith", { other: title })}
      onClick={() => act(later.id, "incident.joined", { into: earlier.id }, { replaces: [] })}
    >
      {t("join")}
    </Button>
  );
  return (
    <Row title={title} action={action}>
      <span class="muted small">
        {other.place && `${type} · `}
        {other.opened_at && dayAndClock(other.opened_at, now())}
      </span>
    </Row>
  );
}

export function Joining({ incident, ledger }: SceneProps): VNode {
  const { drill, closed } = summaryOf(ledger);
  const scenes = distinct(incidents.value);
  const own = scenes.find(({ parts }) => parts.includes(incident));
  const others = closed
    ? []
    : scenes.filter((other) => other !== own && !other.closed && other.drill === drill);
  const part = (event: string) => act(incident, "event.struck", { event }, { text: t("parted") });
  return (
    <Card title={t("twice")} icon={Merge}>
      <p class="muted">{t(others.length ? "twiceHint" : "noOthers")}</p>
      <Rows>
        {ledger.of("incident.joined").map((join) => (
          <Row
            key={join.id}
            title={t("joined")}
            action={
              mayUndo(join) && (
                <Button icon={Split} onClick={() => part(join.id)}>
                  {t("part")}
                </Button>
              )
            }
          >
            <Who event={join.event} />
          </Row>
        ))}
        {own && others.map((other) => <Candidate key={other.id} own={own} other={other} />)}
      </Rows>
    </Card>
  );
}
