import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { ToolProps } from "../../app/feature";
import { Slot } from "../../app/Slot";
import { say } from "../../i18n";
import { t } from "../../i18n/zones";
import { t as tiles } from "../../i18n/zones-tiles";
import { me, now } from "../../log";
import { allows, type Limit, limitOf, listOf } from "../../scene";
import { setsZones } from "../../scene/features/zones";
import { act, Banner, Button, Card, Cite, Screen, Stepper, Who } from "../../ui";
import { DoNotEnter, Safety } from "./Safety";
import { type Radii, ZonesDrawing } from "./ZonesDrawing";
import "./zones.css";

interface RadiusProps {
  zone: "hot" | "warm";
  limit: Limit;
  value: number;
  least: number;
  onChange: (value: number) => void;
}

/** Dangerous goods can need hundreds of metres, which nobody should reach one tap at a time. */
const stepAt = (metres: number): number => (metres < 15 ? 1 : metres < 50 ? 5 : metres < 200 ? 25 : 100);

function Radius({ zone, limit, value, least, onChange }: RadiusProps): VNode {
  const move = (to: number): void =>
    onChange(Math.max(least, to > value ? value + stepAt(value) : value - stepAt(value - 1)));
  const label = t("radius", { zone: t(zone), min: limit.min ?? 0, max: limit.max ?? "∞" });
  return <Stepper label={label} unit="m" value={value} min={least} onChange={move} />;
}

export function ZonesScreen({ incident, ledger }: ToolProps): VNode {
  const hot = limitOf(ledger.rules, "valencia", "hot_zone");
  const warm = limitOf(ledger.rules, "valencia", "warm_zone");
  const zones = listOf(ledger.rules, "valencia", "zones");
  const decided = ledger.decision("zones.set");
  const [draft, setDraft] = useState<Radii | null>(null);
  const usual = (limit: Limit): number => limit.value ?? limit.max ?? limit.min ?? 0;
  const { hot_m, warm_m } = draft ?? decided?.data ?? { hot_m: usual(hot), warm_m: usual(warm) };
  const isSet = decided?.data.hot_m === hot_m && decided.data.warm_m === warm_m;
  const sizes = { hot: hot_m, warm: warm_m };

  async function set(): Promise<void> {
    if (await act(incident, "zones.set", { hot_m, warm_m })) setDraft(null);
  }

  const action = (!isSet || decided?.conflict) && (
    <Button variant="primary" onClick={set}>
      {t("set", sizes)}
    </Button>
  );
  const subtitle = isSet ? (
    <>
      {t("isSet", sizes)} <Who event={decided.ruling.event} />
    </>
  ) : (
    t("proposal")
  );
  return (
    <Screen title={tiles("zones")} subtitle={subtitle} action={action}>
      <DoNotEnter incident={incident} ledger={ledger} />
      <Slot name="zones.top" props={{ incident, ledger }} />
      <div class="columns">
        <Card>
          <ZonesDrawing hot_m={hot_m} warm_m={warm_m} />
          <div class="zones-radii">
            <Radius
              {...{ zone: "hot", limit: hot, value: hot_m, least: 0 }}
              onChange={(to) => setDraft({ hot_m: to, warm_m: Math.max(warm_m, to) })}
            />
            <Radius
              {...{ zone: "warm", limit: warm, value: warm_m, least: hot_m }}
              onChange={(to) => setDraft({ hot_m, warm_m: to })}
            />
          </div>
          {!(allows(hot, hot_m) && allows(warm, warm_m)) && (
            <Banner tone="warn" title={t("outOfRange")}>
              {!isSet && t("willDeviate")}
            </Banner>
          )}
          {action && !setsZones(me.value?.service ?? "", now(), ledger) && (
            <Banner tone="warn" title={t("notYours")}>
              {t("willDeviate")}
            </Banner>
          )}
        </Card>
        <div class="stack">
          <Safety incident={incident} ledger={ledger} />
          <Card>
            <dl class="stack tight">
              {zones.items.map((zone) => (
                <div key={zone.id} class="zones-key" data-zone={zone.id}>
                  <dt>{say(zone.text)}</dt>
                  <dd>{say(zone.detail)}</dd>
                </div>
              ))}
            </dl>
            <Cite pack={ledger.rules.valencia} rule={hot} />
          </Card>
        </div>
      </div>
    </Screen>
  );
}
