import "../zones/zones.css";
import "./debrief.css";
import { Pause, Play, StepBack, StepForward } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { Slot } from "../../app/Slot";
import { t } from "../../i18n/debrief";
import { t as tiles } from "../../i18n/office-tiles";
import { clock, duration } from "../../i18n/time";
import { Ledger } from "../../scene";
import { Button, Card, Screen } from "../../ui";
import { EntryRow } from "../timeline/EntryRow";
import { rowsOf } from "../timeline/rows";
import { ZonesDrawing } from "../zones/ZonesDrawing";
import { Situation } from "./Situation";

const PLAY_STEP_MS = 900;
const LATEST = 4;
const MOST_TICKS = 400;

/** A time, and how many entries there were by then. Entries of one instant can be stepped through singly. */
interface Moment {
  at: number;
  count: number;
}

function Ticks({ times, from, length }: { times: number[]; from: number; length: number }): VNode {
  const places = new Set(times.map((time) => Math.round(((time - from) / (length || 1)) * MOST_TICKS)));
  return (
    <svg class="replay-ticks" viewBox={`0 0 ${MOST_TICKS} 1`} preserveAspectRatio="none" aria-hidden="true">
      <path d={[...places].map((x) => `M${x} 0v1`).join("")} />
    </svg>
  );
}

export function Replay({ incident, ledger }: SceneProps): VNode {
  const times = useMemo(() => ledger.timeline.map((entry) => ledger.timeOf(entry)), [ledger]);
  const from = times[0] ?? 0;
  // An incident opened for the first time next day adds an arrival, which is not part of its story.
  const last = Math.max(
    0,
    ledger.timeline.findLastIndex(({ kind }) => kind !== "unit.joined"),
  );
  const until = times[last] ?? from;
  const atEntry = (count: number): Moment => ({ at: times[count - 1] ?? from, count });
  const [{ at, count }, setMoment] = useState(atEntry(last + 1));
  const [playing, setPlaying] = useState(false);
  const past = useMemo(
    () =>
      new Ledger(
        ledger.timeline.slice(0, count).map(({ event }) => event),
        ledger.rules,
      ),
    [ledger, count],
  );
  const radii = past.decision("zones.set")?.data;
  const ended = count > last;

  useEffect(() => {
    if (!playing) return;
    if (ended) return setPlaying(false);
    const timer = setTimeout(() => setMoment(atEntry(count + 1)), PLAY_STEP_MS);
    return () => clearTimeout(timer);
  }, [playing, count]);

  const goTo = (moment: Moment): void => {
    setPlaying(false);
    setMoment(moment);
  };
  const slide = (event: Event): void => {
    const time = Math.min(until, from + Number((event.currentTarget as HTMLInputElement).value) * 1000);
    goTo({ at: time, count: times.findLastIndex((each) => each <= time) + 1 });
  };
  const toggle = (): void => {
    if (ended) setMoment(atEntry(1));
    setPlaying(!playing);
  };

  const now = `${clock(at, { seconds: true })} (+${duration(at - from)})`;
  const controls = (
    <div class="replay-controls">
      <div class="replay-slider">
        <Ticks times={times.slice(0, last + 1)} from={from} length={until - from} />
        <input
          type="range"
          aria-label={t("moment")}
          aria-valuetext={now}
          max={Math.ceil((until - from) / 1000)}
          value={Math.ceil((at - from) / 1000)}
          onInput={slide}
        />
      </div>
      <div class="replay-buttons">
        <Button
          icon={StepBack}
          label={t("previous")}
          disabled={count <= 1}
          onClick={() => goTo(atEntry(count - 1))}
        />
        <Button variant="primary" icon={playing ? Pause : Play} onClick={toggle}>
          {t(playing ? "pause" : "play")}
        </Button>
        <Button
          icon={StepForward}
          label={t("next")}
          disabled={ended}
          onClick={() => goTo(atEntry(count + 1))}
        />
      </div>
    </div>
  );
  return (
    <Screen
      title={tiles("replay")}
      subtitle={
        <output>
          {now} · {t("position", { n: count, of: last + 1 })}
        </output>
      }
      action={controls}
    >
      <div class="replay">
        <div class="replay-sketch">
          <Slot name="sketch.view" props={{ incident, ledger: past }} />
          {radii && !past.decision("sketch.chosen") && (
            <Card>
              <ZonesDrawing hot_m={radii.hot_m} warm_m={radii.warm_m} />
            </Card>
          )}
        </div>
        <Situation ledger={past} at={at} />
        <section class="stack tight">
          <h2 class="eyebrow">{t("latest")}</h2>
          <ol class="timeline plain">
            {rowsOf(past)
              .slice(-LATEST)
              .reverse()
              .map((entry) => (
                <EntryRow key={entry.id} incident={incident} ledger={past} entry={entry} />
              ))}
          </ol>
        </section>
      </div>
    </Screen>
  );
}
