import { Send } from "lucide-preact";
import type { VNode } from "preact";
import type { SceneProps } from "../../app/feature";
import { say } from "../../i18n";
import { t } from "../../i18n/phases";
import { tableOf } from "../../scene";
import { accidentFacts, CREWS, type Crew, dispatchOf, planItem } from "../../scene/accident";
import { act, Badge, Banner, Button, Card, Cite, Who } from "../../ui";
import { serviceName, wordsFor } from "../steps/parts";
import "./call.css";

function Response({ incident, ledger, service }: SceneProps & { service: Crew }): VNode {
  const { row, send } = dispatchOf(ledger, service);
  const resource = (id: string) => planItem(ledger, "dispatch_resources", id);
  // Logged in the pack's own Spanish, so that devices in either language can compare it.
  const units = send
    .map(({ id, count }) => (count ? `${count} ${id}` : (resource(id)?.text.es ?? id)))
    .join(" + ");
  const sent = ledger.of("service.dispatched").findLast(({ data }) => data.service === service);
  const due = !sent || (units !== "" && sent.data.units !== units);
  return (
    <Card title={serviceName(service)} aside={sent && <Badge tone="ok">{t("sent")}</Badge>}>
      <ul class="plain stack tight">
        {send.map(({ id, count }) => (
          <li key={id}>
            <strong>{count ? `${count} ${id}` : wordsFor(ledger, "dispatch_resources", id)}</strong>
            {count && ` · ${wordsFor(ledger, "dispatch_resources", id)}`}
            <div class="muted small">{say(resource(id)?.detail)}</div>
          </li>
        ))}
        {row && !send.length && <li>{t("nobody")}</li>}
      </ul>
      <p>{row ? say(row.text) : t("needTrapped")}</p>
      {sent && <Who event={sent.event} />}
      {due && (
        <Button
          icon={Send}
          onClick={() => act(incident, "service.dispatched", { service, units: units || null })}
        >
          {t(sent ? "sendAgain" : "send", { service: serviceName(service) })}
        </Button>
      )}
      <Cite
        pack={ledger.rules.valencia}
        rule={tableOf(ledger.rules, "valencia", `dispatch_${service}`)}
        item={row}
      />
    </Card>
  );
}

export function Dispatch(scene: SceneProps): VNode {
  const { major, category, dangerous_goods } = accidentFacts(scene.ledger);
  return (
    <>
      {!major && (category === "bus" || dangerous_goods === true) && (
        <Banner tone="warn">{t("maybeMajor")}</Banner>
      )}
      <div class="call-services">
        {CREWS.map((service) => (
          <Response key={service} service={service} {...scene} />
        ))}
      </div>
    </>
  );
}
