import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { incidentHref } from "../../app/router";
import { say } from "../../i18n";
import { t } from "../../i18n/water";
import { t as tiles } from "../../i18n/water-tiles";
import { itemOf, type Text } from "../../scene";
import { waterList } from "../../scene/features/water";
import { act, Button, Choice, Cite, Screen, Sheet, Who } from "../../ui";

export function TechniqueScreen({ incident, ledger }: SceneProps): VNode {
  const [asking, setAsking] = useState("");
  const ladder = waterList(ledger, "water_techniques");
  const reasons = waterList(ledger, "water_technique_reasons");
  const chosen = ledger.decision("water.technique_chosen");
  const choose = (technique: string, reason?: string) => {
    setAsking("");
    return act(incident, "water.technique_chosen", { technique, reason });
  };
  const next = (
    <Button variant={chosen ? "primary" : "secondary"} href={incidentHref(incident, "water")}>
      {tiles("operation")}
    </Button>
  );
  const reason = itemOf(reasons, chosen?.data.reason ?? "");
  const asked = itemOf(ladder, asking);
  return (
    <Screen title={tiles("technique")} width="narrow" action={next}>
      <Choice
        label={t("leastRisk")}
        layout="list"
        options={ladder.items.map(({ id, text, detail, facts }, rung) => ({
          value: id,
          label: `${rung + 1}. ${say(text)} · ${say(facts?.risk as Text | undefined)}`,
          detail: say(detail),
        }))}
        value={chosen?.data.technique}
        onChange={(id) => (id === ladder.items[0]?.id ? choose(id) : setAsking(id))}
      />
      {chosen && (
        <p>
          {reason && `${t("reason")}: ${say(reason.text)}. `}
          <Who event={chosen.ruling.event} />
        </p>
      )}
      <Cite pack={ledger.rules["gran-canaria"]} rule={ladder} />
      {asked && (
        <Sheet title={t("why", { technique: say(asked.text).toLowerCase() })} onClose={() => setAsking("")}>
          <Choice
            label={t("reason")}
            hideLabel
            layout="list"
            options={reasons.items.map(({ id, text }) => ({ value: id, label: say(text) }))}
            value={null}
            onChange={(id) => choose(asking, id)}
          />
          <Cite pack={ledger.rules["gran-canaria"]} rule={reasons} />
        </Sheet>
      )}
    </Screen>
  );
}
