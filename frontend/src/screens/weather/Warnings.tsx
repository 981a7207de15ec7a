/** The levels that have been added to an incident, the worst first. */
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import type { SceneProps, Status } from "../../app/feature";
import { incidentHref } from "../../app/router";
import { formatNumber, say } from "../../i18n";
import { dayAndClock } from "../../i18n/time";
import { t } from "../../i18n/weather";
import { ensurePack, now } from "../../log";
import type { Decision, Ledger } from "../../scene";
import { entry } from "../../scene/regions/entries";
import { LEVELS, type Level, PACK } from "../../scene/regions/weather";
import { Banner, Button, type Tone } from "../../ui";

type Warning = Decision<"weather.assessed">;

export const TONES: Record<Level, Tone> = { green: "ok", yellow: "warn", orange: "alert", red: "danger" };

const worstFirst = (ledger: Ledger): Warning[] =>
  [...ledger.decisions("weather.assessed")].sort(
    (a, b) => LEVELS.indexOf(b.data.level) - LEVELS.indexOf(a.data.level),
  );

function inWords(ledger: Ledger, { data, ruling }: Warning): string {
  const hazard = say(entry(ledger.rules[PACK], "weather_hazards", data.hazard).text);
  const reading = typeof data.value === "number" && `${formatNumber(data.value)} ${data.unit ?? ""}`;
  return [
    hazard,
    data.gauge,
    reading,
    data.red_unknown && t("maybeRed"),
    dayAndClock(ledger.timeOf(ruling), now()),
  ]
    .filter(Boolean)
    .join(" · ");
}

export function Warnings({
  incident,
  ledger,
  linked = false,
}: SceneProps & { linked?: boolean }): VNode | null {
  const pack = ledger.rules[PACK];
  // The level shows without the pack; only the hazard's name waits for it.
  useEffect(() => void (pack || ensurePack(PACK).catch(() => {})), [pack]);
  const [worst, ...others] = worstFirst(ledger);
  if (!worst) return null;
  const { level } = worst.data;
  const action = linked && <Button href={incidentHref(incident, "weather")}>{t("see")}</Button>;
  return (
    <Banner tone={TONES[level]} title={`${t(level)}: ${inWords(ledger, worst)}`} action={action}>
      {others.map((other) => (
        <div key={other.ruling.id}>{`${t(other.data.level)}: ${inWords(ledger, other)}`}</div>
      ))}
    </Banner>
  );
}

export const LinkedWarnings = (scene: SceneProps): VNode => <Warnings {...scene} linked />;

export function weatherStatus(ledger: Ledger): Status | null {
  const level = worstFirst(ledger)[0]?.data.level;
  return level ? { text: t(level), tone: TONES[level] } : null;
}
