import { BellRing, Truck } from "lucide-preact";
import type { VNode } from "preact";
import { activeScenes } from "../../app/active";
import type { SceneProps } from "../../app/feature";
import { headingOf } from "../../app/heading";
import { go, incidentHref } from "../../app/router";
import { t } from "../../i18n/room";
import { me } from "../../log";
import type { AnyEntry } from "../../scene";
import { callOutsOf, isUnanswered } from "../../scene/callOuts";
import { act, Button, Who } from "../../ui";
import { Summons } from "../stop/Summons";

const SOUND_EVERY_MS = 5000;

function Alarm({ scene, alert, unit }: { scene: SceneProps; alert: AnyEntry; unit: string }): VNode {
  const { incident, ledger } = scene;
  const { title, place } = headingOf(ledger);
  const answer = async (going: boolean): Promise<void> => {
    const saved = await act(incident, "unit.answered", { alert: alert.id, going }, { quiet: going });
    if (!saved || !going) return;
    await act(incident, "unit.status_set", { unit, status: "en_route" }, { quiet: true });
    go(incidentHref(incident));
  };
  const action = (early: boolean): VNode => (
    <Button variant="primary" size="large" icon={Truck} disabled={early} onClick={() => answer(true)}>
      {t("going")}
    </Button>
  );
  return (
    <Summons
      scene={scene}
      title={t("callOut")}
      icon={BellRing}
      tone="info"
      sound="order"
      everyMs={SOUND_EVERY_MS}
      action={action}
    >
      <p class="summons-call" data-long={(place?.length ?? 0) > 60}>
        <span>{title}</span>
        {place && <bdi>{place}</bdi>}
      </p>
      <Who event={alert.event} />
      <div class="summons-options">
        <Button onClick={() => answer(false)}>{t("notGoing")}</Button>
      </div>
    </Summons>
  );
}

/** Summons a device that has been called out, until it answers. */
export function CallOutAlarms(): VNode | null {
  if (!me.value) return null;
  const { device, call_sign } = me.value;
  return (
    <>
      {activeScenes.value.map((scene) => {
        const call = callOutsOf(scene.ledger).get(device);
        if (!call || !isUnanswered(call, call_sign, scene.ledger)) return null;
        return <Alarm key={call.alert.id} scene={scene} alert={call.alert} unit={call_sign} />;
      })}
    </>
  );
}
