import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { incidentHref } from "../../app/router";
import { Slot } from "../../app/Slot";
import { say } from "../../i18n";
import { t } from "../../i18n/water";
import { t as tiles } from "../../i18n/water-tiles";
import { type Item, itemOf } from "../../scene";
import { waterList } from "../../scene/features/water";
import { teamOf } from "../../scene/water";
import { act, Banner, Button, Card, Checklist, Choice, Cite, Screen, Who } from "../../ui";
import { PackCheck } from "../../ui/PackCheck";
import { callSignsOn, PersonChoice } from "../../ui/PersonChoice";
import { LocalBoats, RescueHelicopter } from "./Backup";
import { preparationStatus } from "./status";
import "./water.css";

const GROUPS = ["briefing", "rescue_plan", "kit", "other"] as const;
const groupOf = (item: Item) => GROUPS.find((group) => group === item.group) ?? "other";

/** Read out before the checks that everyone knows it. */
function Briefing({ ledger }: SceneProps): VNode {
  const priorities = waterList(ledger, "water_priorities");
  const airway = itemOf(waterList(ledger, "water_preparations"), "airway")?.detail;
  return (
    <>
      <Card title={say(priorities.title)}>
        <ol class="water-priorities">
          {priorities.items.map(({ id, text }) => (
            <li key={id}>{say(text)}</li>
          ))}
        </ol>
      </Card>
      {airway && <Banner tone="warn" title={say(airway)} />}
    </>
  );
}

function Preparation({ item, ...scene }: SceneProps & { item: Item }): VNode {
  const more: Record<string, VNode> = {
    helicopter: <RescueHelicopter {...scene} />,
    boats: <LocalBoats {...scene} />,
  };
  return (
    <PackCheck
      kind="water.prepared"
      item={item.id === "airway" ? { ...item, detail: undefined } : item}
      {...scene}
    >
      {more[item.id]}
    </PackCheck>
  );
}

function Authorisation({ incident, ledger }: SceneProps): VNode {
  const decision = ledger.decision("water.authorised");
  const [picked, setPicked] = useState<string>();
  const officer = picked ?? decision?.data.officer;
  return (
    <Card title={t("officer")} aside={decision && <Who event={decision.ruling.event} />}>
      <PersonChoice
        label={t("officerWho")}
        names={[...callSignsOn(ledger), ...teamOf(ledger).map(({ name }) => name)]}
        value={officer}
        onChange={setPicked}
      />
      <Choice
        label={t("officerWord")}
        options={[
          { value: true, label: t("authorises"), tone: "ok" },
          { value: false, label: t("refuses"), tone: "danger" },
        ]}
        value={decision?.data.authorised}
        onChange={(authorised) => act(incident, "water.authorised", { authorised, officer })}
      />
      <Cite pack={ledger.rules["gran-canaria"]} rule={{ source: "water", section: "§3, §4" }} />
    </Card>
  );
}

export function PrepareScreen({ incident, ledger }: SceneProps): VNode {
  const scene = { incident, ledger };
  const listing = waterList(ledger, "water_preparations");
  const { text, tone } = preparationStatus(ledger);
  const next = (
    <Button
      variant={tone === "ok" ? "primary" : "secondary"}
      href={incidentHref(incident, "water-technique")}
    >
      {tiles("technique")}
    </Button>
  );
  return (
    <Screen title={tiles("prepare")} action={next}>
      <Banner solid tone={tone} title={text} />
      <Slot name="weather" props={{ incident, ledger }} />
      <div class="columns">
        {GROUPS.map((group) => {
          const items = listing.items.filter((item) => groupOf(item) === group);
          return (
            items.length > 0 && (
              <section key={group} class="stack tight">
                <h2 class="eyebrow">{t(`group.${group}`)}</h2>
                {group === "briefing" && <Briefing {...scene} />}
                <Checklist>
                  {items.map((item) => (
                    <Preparation key={item.id} item={item} {...scene} />
                  ))}
                </Checklist>
              </section>
            )
          );
        })}
        <Authorisation {...scene} />
      </div>
      <Cite pack={ledger.rules["gran-canaria"]} rule={listing} />
    </Screen>
  );
}
