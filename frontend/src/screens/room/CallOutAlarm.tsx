import "./room.css";
import { Truck } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { activeScenes } from "../../app/active";
import type { SceneProps } from "../../app/feature";
import { headingOf } from "../../app/heading";
import { typeOf } from "../../app/incidentTypes";
import { go, incidentHref } from "../../app/router";
import { t } from "../../i18n/room";
import { me } from "../../log";
import { type AnyEntry, summaryOf } from "../../scene";
import { callOutsOf, isUnanswered } from "../../scene/callOuts";
import { act, Button, keepSounding, Sheet, Who } from "../../ui";
import { DrillBadge } from "../home/IncidentTile";

interface AlarmProps extends SceneProps {
  alert: AnyEntry;
  unit: string;
  /** The answer could not be saved: the screen must not stay locked. */
  onFailed: () => void;
}

function Alarm({ incident, ledger, alert, unit, onFailed }: AlarmProps): VNode {
  useEffect(() => keepSounding("order"), []);
  const { title, place } = headingOf(ledger);
  const { type, drill } = summaryOf(ledger);
  const Glyph = typeOf(type).icon;
  const answer = async (going: boolean): Promise<void> => {
    if (!(await act(incident, "unit.answered", { alert: alert.id, going }, { quiet: going })))
      return onFailed();
    if (!going) return;
    await act(incident, "unit.status_set", { unit, status: "en_route" }, { quiet: true });
    go(incidentHref(incident));
  };
  const action = (
    <Button size="large" icon={Truck} onClick={() => answer(true)}>
      {t("going")}
    </Button>
  );
  return (
    <Sheet full tone={drill ? "drill" : "info"} title={t("callOut")} action={action}>
      <div class="room-call" role="alert">
        {drill && <DrillBadge />}
        <Glyph aria-hidden="true" />
        <strong>{title}</strong>
        {place && <bdi>{place}</bdi>}
        <Who event={alert.event} />
      </div>
      <Button onClick={() => answer(false)}>{t("notGoing")}</Button>
    </Sheet>
  );
}

/** Fills the screen of a device that has been called out, one incident at a time, until it answers. */
export function CallOutAlarms(): VNode | null {
  const [failed, setFailed] = useState<readonly string[]>([]);
  if (!me.value) return null;
  const { device, call_sign } = me.value;
  for (const scene of activeScenes.value) {
    const call = callOutsOf(scene.ledger).get(device);
    if (!call || !isUnanswered(call, call_sign, scene.ledger) || failed.includes(call.alert.id)) continue;
    const { alert } = call;
    return (
      <Alarm
        key={alert.id}
        {...scene}
        alert={alert}
        unit={call_sign}
        onFailed={() => setFailed([...failed, alert.id])}
      />
    );
  }
  return null;
}
