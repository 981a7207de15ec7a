/** Who is in the water, where it is always seen: in the bar, and as alarms on any screen. */
import { WavesHorizontal } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { activeScenes } from "../../app/active";
import type { SceneProps } from "../../app/feature";
import { incidentHref } from "../../app/router";
import { t as kit } from "../../i18n/kit";
import { duration } from "../../i18n/time";
import { t } from "../../i18n/water";
import { checksToLapse, isOverdue, MINUTE, type Swim, swimsOf } from "../../scene/water";
import { act, Banner, BarChip, Button, keepSounding, Sheet, useNow } from "../../ui";
import { useArmed } from "../../ui/useArmed";
import "../stop/alarm.css";
import "./water.css";

const EXTENSION_MINUTES = 5;
const LONGEST_LIMIT_MINUTES = 1440;
export type SwimProps = SceneProps & { swim: Swim };

export const leaveWater = ({ incident, ledger, swim }: SwimProps) =>
  act(incident, "water.left", {
    swimmer: swim.name,
    entries: swim.entries.map(({ id }) => id),
    checks: checksToLapse(ledger, swim.name),
  });

export function SwimChip({ incident, ledger }: SceneProps): VNode | null {
  const now = useNow();
  const swims = swimsOf(ledger);
  if (!swims[0]) return null;
  const alarming = swims.some((swim) => swim.unready || isOverdue(swim, now));
  return (
    <BarChip
      href={incidentHref(incident, "water")}
      icon={WavesHorizontal}
      tone={alarming ? "danger" : "info"}
    >
      <span class="visually-hidden">{t("inWater", { n: swims.length })} </span>
      {duration(now - swims[0].since)}
      {swims.length > 1 && ` (+${swims.length - 1})`}
    </BarChip>
  );
}

function Overdue({ onSnooze, ...props }: SwimProps & { onSnooze: () => void }): VNode {
  const { incident, swim } = props;
  const inFor = useNow() - swim.since;
  useEffect(() => keepSounding("overdue"), []);
  // It comes up unasked: a tap meant for the screen below must not record the swimmer as out.
  const armed = useArmed();
  const minutes = Math.min(LONGEST_LIMIT_MINUTES, Math.floor(inFor / MINUTE) + EXTENSION_MINUTES);
  const extend = () =>
    act(incident, "water.limit_set", { minutes, entry: swim.first.id, swimmer: swim.name });
  return (
    <Sheet
      full
      tone="danger"
      layer="overdue"
      title={t("overdue")}
      action={
        <Button disabled={!armed} onClick={onSnooze}>
          {t("snooze")}
        </Button>
      }
    >
      <div class="alarm">
        <WavesHorizontal class="alarm-icon" aria-hidden="true" />
        <strong class="water-name" role="alert">
          {swim.name}
        </strong>
        <time class="figure">{duration(inFor)}</time>
        <div class="alarm-options">
          <Button disabled={!armed} onClick={() => leaveWater(props)}>
            {t("leaves", { name: swim.name })}
          </Button>
          <Button disabled={!armed} onClick={extend}>
            {t("extend", { n: EXTENSION_MINUTES })}
          </Button>
        </div>
      </div>
    </Sheet>
  );
}

function Unready({ swim, onSeen }: { swim: Swim; onSeen: () => void }): VNode {
  useEffect(() => keepSounding("warning"), []);
  return (
    <div class="alarm-band">
      <Banner
        solid
        tone="danger"
        title={t("enteredUnready", { name: swim.name })}
        action={<Button onClick={onSeen}>{kit("understood")}</Button>}
      />
    </div>
  );
}

/** Silence is not stored: after a reload, whatever is still wrong sounds again. */
export function WaterAlarms(): VNode {
  const now = useNow();
  const [seen, setSeen] = useState<string[]>([]);
  const [quietUntil, setQuietUntil] = useState<Record<string, number>>({});
  const all = activeScenes.value.flatMap((scene) =>
    swimsOf(scene.ledger).map((swim) => ({ ...scene, swim })),
  );
  const late = all.find(({ swim }) => isOverdue(swim, now) && now >= (quietUntil[swim.first.id] ?? 0));
  return (
    <>
      {all
        .filter(({ swim }) => swim.unready && !seen.includes(swim.first.id))
        .map(({ swim }) => (
          <Unready key={swim.first.id} swim={swim} onSeen={() => setSeen([...seen, swim.first.id])} />
        ))}
      {late && (
        <Overdue
          key={late.swim.first.id}
          {...late}
          onSnooze={() => setQuietUntil({ ...quietUntil, [late.swim.first.id]: now + MINUTE })}
        />
      )}
    </>
  );
}
