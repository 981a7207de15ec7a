import { Check, ListChecks, LogOut, Siren } from "lucide-preact";
import type { VNode } from "preact";
import type { SceneProps } from "../../app/feature";
import { t } from "../../i18n/people";
import { me } from "../../log";
import { commands } from "../../scene";
import { standingEvacuations } from "../../scene/features/people";
import { inHotZone, rollCallOf } from "../../scene/people";
import { act, Banner, Button, Screen, useNow } from "../../ui";
import { type AlarmKind, Alarms } from "../stop/Alarms";
import { answer, startRollCall } from "./RollCall";
import { isMe, namesOf } from "./words";
import "./people.css";

/** Getting out and being counted, without leaving the alarm. */
function Muster({ incident, ledger }: SceneProps): VNode {
  const inside = inHotZone(ledger);
  const running = rollCallOf(ledger, useNow());
  const called = Math.max(...standingEvacuations(ledger).map((entry) => ledger.timeOf(entry)));
  // An answer given before the signal says nothing about who got out.
  const call = running && running.roundStart >= called ? running : undefined;
  const leave = () => act(incident, "person.checked", { person: me.value?.call_sign, where: "scene" });
  return (
    <div class="people-muster stack tight">
      {inside.length > 0 && <strong>{t("stillInside", { who: namesOf(inside) })}</strong>}
      {call && (
        <strong>
          {call.missing.length ? t("missingNames", { who: namesOf(call.missing) }) : t("allSafe")}
        </strong>
      )}
      <div class="alarm-options">
        {inside.some(isMe) && (
          <Button size="large" icon={LogOut} onClick={leave}>
            {t("iExit")}
          </Button>
        )}
        {call?.missing.some(isMe) && (
          <Button size="large" icon={Check} onClick={() => answer(incident, call)}>
            {t("iAmSafe")}
          </Button>
        )}
        {!call && commands(me.value?.role) && (
          <Button icon={ListChecks} onClick={() => startRollCall(incident, running?.started.data.every_min)}>
            {t("start")}
          </Button>
        )}
      </div>
    </div>
  );
}

const EVACUATION: AlarmKind = {
  word: () => t("evacuationWord"),
  instruction: () => t("everybodyOut"),
  icon: Siren,
  sound: "evacuate",
  layer: "evacuation",
  standing: standingEvacuations,
  liftLabel: (who) => t("lift", { who }),
  lift: (incident, evacuation) => act(incident, "evacuation.lifted", { evacuation }),
  extra: (scene) => <Muster {...scene} />,
};

export const EvacuationAlarm = (): VNode => <Alarms kind={EVACUATION} />;

export function EvacuationScreen({ incident, ledger }: SceneProps): VNode {
  const inside = inHotZone(ledger);
  return (
    <Screen title={t("evacuation")} width="narrow">
      <p>{t("evacuateHint")}</p>
      <Banner tone={inside.length ? "warn" : "info"} title={t("hotZone")}>
        {namesOf(inside) || t("nobodyInside")}
      </Banner>
      <Button
        variant="primary"
        tone="danger"
        icon={Siren}
        class="people-signal"
        onClick={() => act(incident, "evacuation.called", {}, { quiet: true })}
      >
        {t("evacuate")}
      </Button>
    </Screen>
  );
}
