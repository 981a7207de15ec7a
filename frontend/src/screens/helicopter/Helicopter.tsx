import { Footprints, Hand } from "lucide-preact";
import type { VNode } from "preact";
import type { SceneProps, ToolProps } from "../../app/feature";
import { incidentHref } from "../../app/router";
import { Slot } from "../../app/Slot";
import { say } from "../../i18n";
import { t } from "../../i18n/helicopter";
import { listOf } from "../../scene";
import { landingChecks } from "../../scene/features/helicopter";
import { act, Banner, Button, Card, Checklist, Choice, Cite, Screen, Who } from "../../ui";
import { PackCheck } from "../../ui/PackCheck";
import { Approach } from "./drawings/LandingZone";
import "./helicopter.css";
import { MarshallerCard } from "./MarshallerCard";
import { duty, Presence } from "./Presence";
import { Signals } from "./Signals";
import { zoneVerdict } from "./status";

const STAGES = ["requested", "landing", "landed", "approach_allowed", "left", "cancelled"] as const;

function LandingChecks({ incident, ledger }: SceneProps): VNode {
  const listing = landingChecks(ledger);
  return (
    <div class="stack">
      <Checklist>
        {listing.items.map((item) => (
          <PackCheck key={item.id} kind="landing.checked" {...{ incident, ledger, item }} />
        ))}
      </Checklist>
      <Cite pack={ledger.rules.valencia} rule={listing} />
    </div>
  );
}

function Stage({ incident, ledger }: SceneProps): VNode {
  const decision = ledger.decision("helicopter.reported");
  return (
    <Card>
      <Choice
        label={t("stage")}
        layout="grid"
        options={STAGES.map((value) => ({ value, label: t(`stage.${value}`) }))}
        value={decision?.data.stage}
        onChange={(stage) => act(incident, "helicopter.reported", { stage })}
      />
      {decision ? <Who event={decision.ruling.event} /> : <p class="muted">{duty(ledger, "request")}</p>}
    </Card>
  );
}

function ApproachRules(scene: SceneProps): VNode {
  const { ledger } = scene;
  const rules = listOf(ledger.rules, "valencia", "approach_rules");
  return (
    <Screen title={t("approach")}>
      <Presence {...scene} />
      <div class="columns">
        <Card>
          <Approach title={t("approachPicture")} />
          <strong>{duty(ledger, "pilot")}</strong>
          <p>{duty(ledger, "protection")}</p>
        </Card>
        <Card title={say(rules.title)}>
          <ol class="helicopter-rules">
            {rules.items.map((item) => (
              <li key={item.id}>{say(item.text)}</li>
            ))}
          </ol>
          <Cite pack={ledger.rules.valencia} rule={rules} />
        </Card>
      </div>
    </Screen>
  );
}

export function HelicopterScreen({ path, ...scene }: ToolProps): VNode {
  if (path[0] === "signals") return <Signals {...scene} open={path[1]} />;
  if (path[0] === "approach") return <ApproachRules {...scene} />;
  const { text, tone, detail } = zoneVerdict(scene.ledger);
  const action = (
    <>
      <Button icon={Footprints} href={incidentHref(scene.incident, "helicopter", "approach")}>
        {t("approach")}
      </Button>
      <Button variant="primary" icon={Hand} href={incidentHref(scene.incident, "helicopter", "signals")}>
        {t("signals")}
      </Button>
    </>
  );
  return (
    <Screen title={t("helicopter")} action={action}>
      <Banner solid tone={tone} title={text}>
        {detail}
      </Banner>
      <Slot name="weather" props={scene} />
      <div class="columns">
        <LandingChecks {...scene} />
        <div class="stack">
          <Stage {...scene} />
          <Presence {...scene} />
          <MarshallerCard {...scene} />
        </div>
      </div>
    </Screen>
  );
}
