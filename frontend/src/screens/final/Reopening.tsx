import { Flag } from "lucide-preact";
import type { VNode } from "preact";
import type { SceneProps } from "../../app/feature";
import { say } from "../../i18n";
import { t } from "../../i18n/phases";
import { planList } from "../../scene/accident";
import { presence, unmetForReopening } from "../../scene/phase";
import { act, Badge, Banner, Button, Card, Choice, Who } from "../../ui";
import { Source } from "../steps/parts";

const FLOWS = ["free", "slow", "queues"] as const;
export type Flow = (typeof FLOWS)[number];

export function Reopen({ incident, ledger, flow }: SceneProps & { flow: Flow | null }): VNode {
  const unmet = unmetForReopening(ledger).map(({ id }) => id);
  const n = unmet.length;
  return (
    <Button
      variant={n ? "secondary" : "primary"}
      tone={n ? "warn" : "ok"}
      icon={Flag}
      onClick={() => act(incident, "road.reopened", { flow, unmet })}
    >
      {n ? t("reopenAnyway", { n }) : t("reopen")}
    </Button>
  );
}

export function Reopening({
  incident,
  ledger,
  flow,
  onFlow,
}: SceneProps & { flow: Flow | null; onFlow: (flow: Flow) => void }): VNode {
  const { title, items } = planList(ledger, "reopening");
  const unmet = unmetForReopening(ledger);
  const [reopened] = ledger.of("road.reopened");
  const flows = FLOWS.map((value) => ({ value, label: t(`flow.${value}`) }));
  return (
    <div class="columns">
      <Card title={say(title)}>
        <ul class="plain stack tight">
          {items.map((item) => (
            <li key={item.id} class="final-condition">
              <strong>{say(item.text)}</strong>
              <Badge tone={unmet.includes(item) ? "warn" : "ok"}>
                {t(unmet.includes(item) ? "unmet" : "met")}
              </Badge>
            </li>
          ))}
        </ul>
        {presence(ledger).get("fire") === "on_scene" && (
          <Button onClick={() => act(incident, "service.moved", { service: "fire", stage: "left" })}>
            {t("fireLeft")}
          </Button>
        )}
        <Source ledger={ledger} list="reopening" />
      </Card>
      {reopened ? (
        <Banner solid tone="ok" title={t("reopened")}>
          <Who event={reopened.event} />
        </Banner>
      ) : (
        <Card class="steps-tight">
          <Choice label={t("flow")} options={flows} value={flow} onChange={onFlow} />
          <p>{t("whoReopens")}</p>
        </Card>
      )}
    </div>
  );
}
