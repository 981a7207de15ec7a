/** Unit status in Badajoz's four colours, with each unit's times. */
import { Plus, Truck } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { say } from "../../i18n";
import { t } from "../../i18n/people";
import { clock, span } from "../../i18n/time";
import { me } from "../../log";
import { listOf, sameCallSign } from "../../scene";
import { type Unit, type UnitStatus, unitsOf } from "../../scene/units";
import { act, Button, Card, Choice, Cite, Facts, Field, Screen, type Tone, useNow } from "../../ui";
import { PACK } from "./words";
import "./people.css";

const COLOURS: Record<string, Tone> = { yellow: "warn", red: "danger", green: "ok", blue: "info" };

function Times({ unit: { times, status } }: { unit: Unit }): VNode | null {
  const now = useNow();
  const leg = (name: "travel" | "work", from: UnitStatus, until?: number) => {
    const [start, end] = [times[from], status === from ? now : until];
    return start && end ? [[t(name), span(end - start)] as const] : [];
  };
  const facts = [
    ...leg("travel", "en_route", times.on_scene),
    ...leg("work", "on_scene", times.free ?? times.at_station),
  ];
  return facts.length ? <Facts facts={facts} /> : null;
}

function UnitCard({ incident, ledger, unit }: SceneProps & { unit: Unit }): VNode {
  const options = listOf(ledger.rules, PACK, "unit_statuses").items.map(({ id, text, facts }) => {
    const time = unit.times[id as UnitStatus];
    return {
      value: id,
      label: say(text),
      tone: COLOURS[String(facts?.colour)],
      detail: time ? clock(time) : "–",
    };
  });
  const tone = options.find(({ value }) => value === unit.status)?.tone;
  return (
    <Card title={<bdi>{unit.callSign}</bdi>} icon={Truck} tone={tone} class="people-unit">
      <Choice
        hideLabel
        label={t("statusOf", { unit: unit.callSign })}
        value={unit.status}
        options={options}
        onChange={(status) => act(incident, "unit.status_set", { unit: unit.callSign, status })}
      />
      <Times unit={unit} />
    </Card>
  );
}

export function UnitsScreen({ incident, ledger }: SceneProps): VNode {
  const [typed, setTyped] = useState("");
  const [added, setAdded] = useState<readonly string[]>([]);
  // Cards keep their places: this device's own first, then as they came.
  const own = me.value && me.value.role !== "dispatcher" ? [me.value.call_sign] : [];
  const units = new Map<string, Unit>();
  for (const callSign of [...own, ...added]) units.set(sameCallSign(callSign), { callSign, times: {} });
  for (const unit of unitsOf(ledger)) units.set(sameCallSign(unit.callSign), unit);
  const add = (event: Event): void => {
    event.preventDefault();
    if (typed.trim()) setAdded([...added, typed.trim()]);
    setTyped("");
  };
  return (
    <Screen title={t("units")}>
      <div class="columns">
        {[...units].map(([key, unit]) => (
          <UnitCard key={key} {...{ incident, ledger, unit }} />
        ))}
        <form class="card stack" onSubmit={add}>
          <Field
            label={t("otherUnit")}
            value={typed}
            onInput={setTyped}
            maxLength={60}
            autoCapitalize="characters"
          />
          <Button type="submit" icon={Plus} disabled={!typed.trim()}>
            {t("addUnit")}
          </Button>
        </form>
      </div>
      <Cite pack={ledger.rules[PACK]} rule={listOf(ledger.rules, PACK, "unit_statuses")} />
    </Screen>
  );
}
