/** An alarm that fills the screen until it is lifted: STOP, or the evacuation signal. */
import { Minimize2, VolumeX } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { activeScenes } from "../../app/active";
import type { SceneProps } from "../../app/feature";
import { t as kit } from "../../i18n/kit";
import { t } from "../../i18n/stop";
import { me } from "../../log";
import { type AnyEntry, commands, type Ledger, summaryOf } from "../../scene";
import { type Alarm, keepSounding } from "../../ui/alerts";
import { Badge } from "../../ui/Badge";
import { Banner } from "../../ui/Banner";
import { Button } from "../../ui/Button";
import { Sheet } from "../../ui/Sheet";
import type { Layer } from "../../ui/stacking";
import type { Icon } from "../../ui/tone";
import { useArmed } from "../../ui/useArmed";
import { Who } from "../../ui/Who";
import "./alarm.css";

export interface AlarmKind {
  word(): string;
  instruction(): string;
  icon: Icon;
  sound: Alarm;
  layer: Layer;
  standing(ledger: Ledger): readonly AnyEntry[];
  liftLabel(callSign: string): string;
  lift(incident: string, alarm: string): unknown;
  /** More for the full screen, such as a button that answers. */
  extra?(scene: SceneProps): ComponentChildren;
}

export function Alarms({ kind }: { kind: AlarmKind }): VNode {
  return (
    <>
      {activeScenes.value.map((scene) => {
        const raised = kind.standing(scene.ledger);
        return raised.length > 0 && <Standing key={scene.incident} {...{ kind, raised, scene }} />;
      })}
    </>
  );
}

interface StandingProps {
  kind: AlarmKind;
  raised: readonly AnyEntry[];
  scene: SceneProps;
}

function Standing({ kind, raised, scene }: StandingProps): VNode {
  // Both are kept by id, so that one more alarm is as loud as the first.
  const [silenced, silence] = useState<readonly string[]>([]);
  const [shrunk, shrink] = useState<readonly string[]>([]);
  const ids = raised.map(({ id }) => id);
  const small = ids.every((id) => shrunk.includes(id));
  const loud = !small && !ids.every((id) => silenced.includes(id));
  useEffect(() => (loud ? keepSounding(kind.sound) : undefined), [loud]);
  // Lifting sits where every screen has its main action, so the alarm may come up under a finger.
  const armed = useArmed(ids.join());

  const { drill, place } = summaryOf(scene.ledger);
  if (small) {
    const show = <Button onClick={() => shrink([])}>{t("show")}</Button>;
    return (
      <div class="alarm-band">
        <Banner
          solid
          tone="danger"
          icon={kind.icon}
          title={t("standing", { alarm: kind.word() })}
          action={show}
        />
      </div>
    );
  }

  const isMine = ({ event }: AnyEntry): boolean => event.device === me.value?.device;
  const liftable = raised.find(isMine) ?? (commands(me.value?.role) ? raised[0] : undefined);
  const lift = liftable && (
    <Button size="large" disabled={!armed} onClick={() => kind.lift(scene.incident, liftable.id)}>
      {kind.liftLabel(liftable.event.call_sign)}
    </Button>
  );
  return (
    <Sheet full tone="danger" layer={kind.layer} title={kind.instruction()} action={lift}>
      <div class="alarm" role="alert">
        {drill && (
          <Badge solid tone="drill">
            {kit("drill")}
          </Badge>
        )}
        <kind.icon aria-hidden="true" class="alarm-icon" />
        <strong class="alarm-word" data-long={kind.word().length > 5}>
          {kind.word()}
        </strong>
        {place && <bdi class="alarm-place">{place}</bdi>}
        {raised.map(({ id, event }) => (
          <Who key={id} event={event} />
        ))}
        {raised.some((alarm) => isMine(alarm) && !alarm.event.seq) && <strong>{t("onlyHere")}</strong>}
        {!liftable && <p>{t("whoLifts")}</p>}
      </div>
      {kind.extra?.(scene)}
      <div class="alarm-options">
        <Button icon={VolumeX} disabled={!loud} onClick={() => silence(ids)}>
          {t("silence")}
        </Button>
        <Button icon={Minimize2} onClick={() => shrink(ids)}>
          {t("shrink")}
        </Button>
      </div>
    </Sheet>
  );
}
