import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { say } from "../../i18n";
import { t as kit } from "../../i18n/kit";
import { clock, span } from "../../i18n/time";
import { t } from "../../i18n/water";
import { t as tiles } from "../../i18n/water-tiles";
import { waterList } from "../../scene/features/water";
import { lastSeenAt } from "../../scene/water";
import { act, Banner, Button, Card, Choice, Cite, Field, Screen, useNow, Who } from "../../ui";
import { Gps } from "../place/Gps";
import "./water.css";

const MINUTES_AGO = [0, 2, 5, 10, 15, 20, 30, 60];

function SeenAt({ at }: { at: number }): VNode {
  return <Banner title={t("seenAt", { time: clock(at), ago: span(useNow() - at) })} />;
}

function LastSeen({ incident, ledger }: SceneProps): VNode {
  const at = lastSeenAt(ledger);
  const point = ledger.decision("water.last_seen_point");
  const { lat, lon, accuracy_m } = point?.data ?? {};
  const [typed, setTyped] = useState<string | null>(null);
  const place = typed ?? point?.data.place ?? "";
  const mark = async (position: object) => {
    if (await act(incident, "water.last_seen_point", { ...position, place: place.trim() || null }))
      setTyped(null);
  };
  return (
    <Card title={t("lastSeen")} class="water-limit">
      <Choice
        label={t("seenWhen")}
        options={MINUTES_AGO.map((n) => ({ value: n, label: n ? String(n) : t("justNow") }))}
        value={null}
        onChange={(minutes_ago) => act(incident, "water.last_seen_time", { minutes_ago })}
      />
      {at !== undefined && <SeenAt at={at} />}
      <div class="row">
        <Gps incident={incident} primary={false} label={t("markHere")} onFix={mark} />
      </div>
      {point && lat != null && lon != null && (
        <Banner title={`${lat.toFixed(5)}, ${lon.toFixed(5)}${accuracy_m ? ` (±${accuracy_m} m)` : ""}`}>
          <Who event={point.ruling.event} />
        </Banner>
      )}
      <Field label={t("seenWhere")} value={place} onInput={setTyped} maxLength={200} />
      {typed !== null && <Button onClick={() => mark({ lat, lon, accuracy_m })}>{kit("save")}</Button>}
    </Card>
  );
}

export function SearchScreen({ incident, ledger }: SceneProps): VNode {
  const phases = waterList(ledger, "water_phases");
  const current = ledger.decision("water.phase_set");
  return (
    <Screen title={tiles("search")}>
      <div class="columns">
        <Card>
          <Choice
            label={say(phases.title)}
            layout="list"
            options={phases.items.map(({ id, text }, place) => ({
              value: id,
              label: `${place + 1}. ${say(text)}`,
            }))}
            value={current?.data.phase}
            onChange={(phase) => act(incident, "water.phase_set", { phase })}
          />
          {current && <Who event={current.ruling.event} />}
          <Cite pack={ledger.rules["gran-canaria"]} rule={phases} />
        </Card>
        <LastSeen incident={incident} ledger={ledger} />
      </div>
    </Screen>
  );
}
