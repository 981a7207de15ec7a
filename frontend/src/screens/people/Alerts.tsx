/** The roll call and the relief warning, on any screen. */
import { Check, ListChecks } from "lucide-preact";
import type { VNode } from "preact";
import { activeScenes } from "../../app/active";
import type { SceneProps } from "../../app/feature";
import { incidentHref, route } from "../../app/router";
import { t } from "../../i18n/people";
import { me } from "../../log";
import { commands } from "../../scene";
import { dueForRelief, type RollCall, rollCallOf } from "../../scene/people";
import { Banner, Button, useNow } from "../../ui";
import { Notice } from "../stop/Notice";
import { Summons } from "../stop/Summons";
import { answer } from "./RollCall";
import { isMe, namesOf } from "./words";

const REMIND_MS = 15_000;

function Called({ scene, call }: { scene: SceneProps; call: RollCall }): VNode {
  const safe = (early: boolean) => (
    <Button
      variant="primary"
      size="large"
      tone="ok"
      icon={Check}
      disabled={early}
      onClick={() => answer(scene.incident, call)}
    >
      {t("iAmSafe")}
    </Button>
  );
  const title = t("rollCallFrom", { who: call.started.event.call_sign });
  return (
    <Summons
      {...{ scene, title }}
      icon={ListChecks}
      tone="warn"
      sound="warning"
      everyMs={REMIND_MS}
      action={safe}
    >
      <p class="summons-call">{t("areYouSafe")}</p>
    </Summons>
  );
}

function Missing({ incident, call }: { incident: string; call: RollCall }): VNode | null {
  if (!call.missing.length || route.value[2] === "rollcall") return null;
  const show = <Button href={incidentHref(incident, "rollcall")}>{t("show")}</Button>;
  return (
    <div class="alarm-band">
      <Banner tone="warn" title={t("missingNames", { who: namesOf(call.missing) })} action={show} />
    </div>
  );
}

function SceneAlerts(scene: SceneProps): VNode | null {
  const now = useNow();
  if (scene.ledger.of("incident.closed").length) return null;
  const call = rollCallOf(scene.ledger, now);
  const due = dueForRelief(scene.ledger, now).filter((person) => commands(me.value?.role) || isMe(person));
  const stays = due.map(({ callSign, hotSince }) => `${callSign}@${hotSince}`);
  return (
    <>
      {call?.missing.some(isMe) && <Called key={`${call.started.id}/${call.round}`} {...{ scene, call }} />}
      {call && call.started.event.device === me.value?.device && (
        <Missing incident={scene.incident} call={call} />
      )}
      {due.length > 0 && (
        <Notice
          id={`relief/${stays}`}
          tone="warn"
          alarm="warning"
          title={t("reliefFor", { who: namesOf(due) })}
        />
      )}
    </>
  );
}

export function PeopleAlerts(): VNode {
  return (
    <>
      {activeScenes.value.map((scene) => (
        <SceneAlerts key={scene.incident} {...scene} />
      ))}
    </>
  );
}
