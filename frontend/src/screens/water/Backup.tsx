/** The means of rescuing the rescuers that come from elsewhere. */
import { Helicopter, Phone } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { duration } from "../../i18n/time";
import { t } from "../../i18n/water";
import { type Ledger, limitOf } from "../../scene";
import { MINUTE } from "../../scene/water";
import { act, Banner, Button, Choice, useNow, Who } from "../../ui";
import { type Boat, boats, refreshBoats } from "./boatList";

const STAGES = ["requested", "arrived", "cancelled"] as const;
const minutesToArrive = (ledger: Ledger): number =>
  limitOf(ledger.rules, "gran-canaria", "water_helicopter_eta").value ?? 0;

export function HelicopterCountdown({ ledger }: { ledger: Ledger }): VNode | null {
  const now = useNow();
  const report = ledger.decision("water.helicopter_reported");
  if (report?.data.stage !== "requested") return null;
  const left = minutesToArrive(ledger) * MINUTE - Math.max(0, now - ledger.timeOf(report.ruling));
  const title = t(left < 0 ? "helicopterLate" : "helicopterIn", { time: duration(Math.abs(left)) });
  return <Banner tone={left < 0 ? "warn" : "info"} icon={Helicopter} title={<time>{title}</time>} />;
}

export function RescueHelicopter({ incident, ledger }: SceneProps): VNode {
  const current = ledger.decision("water.helicopter_reported")?.data.stage;
  return (
    <div class="stack tight">
      <Choice
        label={t("helicopter")}
        hideLabel
        options={STAGES.map((value) => ({ value, label: t(`helicopter.${value}`) }))}
        value={current}
        // A second tap on "requested" would start the countdown again.
        onChange={(stage) => stage !== current && act(incident, "water.helicopter_reported", { stage })}
      />
      {current === "requested" ? (
        <HelicopterCountdown ledger={ledger} />
      ) : (
        <p class="muted small">{t("helicopterTakes", { n: minutesToArrive(ledger) })}</p>
      )}
    </div>
  );
}

export function BoatLabel({ boat }: { boat: Boat }): VNode {
  return (
    <div class="water-boat">
      <strong>{boat.name}</strong>
      <span class="muted small">{[boat.area, boat.hours, boat.phone].filter(Boolean).join(" · ")}</span>
    </div>
  );
}

export function LocalBoats({ incident, ledger }: SceneProps): VNode {
  useEffect(() => void refreshBoats(), []);
  if (!boats.value.length) return <p class="muted small">{t("noBoats")}</p>;
  return (
    <ul class="plain stack tight">
      {boats.value.map((boat) => {
        // Two areas may each have a boat of the same name.
        const name = (boat.area ? `${boat.name} (${boat.area})` : boat.name).slice(0, 200);
        const called = ledger.of("water.boat_called").find(({ data }) => data.boat === name);
        return (
          <li key={boat.id} class="row">
            <BoatLabel boat={boat} />
            {boat.phone && (
              <Button
                icon={Phone}
                label={t("phone", { name })}
                href={`tel:${boat.phone.replaceAll(" ", "")}`}
              />
            )}
            {called ? (
              <span class="water-boat">
                <strong>{t("calledOut")}</strong>
                <Who event={called.event} />
              </span>
            ) : (
              <Button onClick={() => act(incident, "water.boat_called", { boat: name })}>
                {t("callOut")}
              </Button>
            )}
          </li>
        );
      })}
    </ul>
  );
}
