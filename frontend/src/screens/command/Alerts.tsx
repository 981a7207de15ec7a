/** What nobody may miss about command: an offer of it, a change of it, and two people holding it. */
import { ArrowRightLeft, Check, GitFork } from "lucide-preact";
import type { VNode } from "preact";
import { activeScenes } from "../../app/active";
import type { SceneProps } from "../../app/feature";
import { t } from "../../i18n/command";
import { me } from "../../log";
import { commands, type Decision, type Entry } from "../../scene";
import { chiefOf, offerOf } from "../../scene/transfer";
import { act, Banner, Button, Who } from "../../ui";
import { Notice } from "../stop/Notice";
import { Summons } from "../stop/Summons";
import { Briefing } from "./Briefing";
import { assume } from "./Command";
import { holdersOf } from "./status";

const REMIND_MS = 30_000;

function Offered({ scene, offer }: { scene: SceneProps; offer: Entry<"command.offered"> }): VNode {
  const answers = (early: boolean) => (
    <>
      <Button disabled={early} onClick={() => act(scene.incident, "command.declined", { offer: offer.id })}>
        {t("decline")}
      </Button>
      <Button
        variant="primary"
        icon={Check}
        disabled={early}
        onClick={() => assume(scene.incident, offer.id)}
      >
        {t("accept")}
      </Button>
    </>
  );
  const title = t("offersYou", { who: offer.event.call_sign });
  return (
    <Summons
      {...{ scene, title }}
      icon={ArrowRightLeft}
      tone="info"
      sound="order"
      everyMs={REMIND_MS}
      action={answers}
    >
      <Briefing {...scene} />
    </Summons>
  );
}

function TwoChiefs({ scene, chief }: { scene: SceneProps; chief: Decision<"command.assumed"> }): VNode {
  const title = t("twoChiefs", { who: holdersOf(chief) });
  const claims = chief.current;
  if (!commands(me.value?.role) && !claims.some(({ data }) => data.device === me.value?.device))
    return (
      <div class="alarm-band">
        <Banner solid tone="danger" icon={GitFork} title={title} />
      </div>
    );
  const choices = (early: boolean) =>
    claims.map(({ id, data, event }) => (
      <Button
        key={id}
        size="large"
        disabled={early}
        onClick={() => act(scene.incident, "command.assumed", event.data as object)}
      >
        {t("commands", { who: data.holder })}
      </Button>
    ));
  return (
    <Summons
      {...{ scene, title }}
      icon={GitFork}
      tone="danger"
      sound="warning"
      everyMs={REMIND_MS}
      action={choices}
    >
      <p class="summons-call" data-long="true">
        {t("twoChiefsBody")}
      </p>
      {claims.map(({ id, event }) => (
        <Who key={id} event={event} />
      ))}
    </Summons>
  );
}

function SceneAlerts(scene: SceneProps): VNode | null {
  const [chief, offer, device] = [chiefOf(scene.ledger), offerOf(scene.ledger), me.value?.device];
  if (!chief || scene.ledger.of("incident.closed").length) return null;
  if (chief.conflict) return <TwoChiefs {...{ scene, chief }} />;
  if (offer && !offer.declined && offer.entry.data.to === device)
    return <Offered key={offer.entry.id} scene={scene} offer={offer.entry} />;
  const { ruling, history, data } = chief;
  const changed =
    history.some((entry) => entry.data.holder !== data.holder) && ruling.event.device !== device;
  return (
    <>
      {changed && <Notice id={ruling.id} tone="info" title={t("nowChief", { who: data.holder })} />}
      {offer?.declined && offer.entry.event.device === device && (
        <Notice
          id={offer.declined.id}
          tone="warn"
          title={t("refused", { who: offer.entry.data.call_sign })}
        />
      )}
    </>
  );
}

export function CommandAlerts(): VNode {
  return (
    <>
      {activeScenes.value.map((scene) => (
        <SceneAlerts key={scene.incident} {...scene} />
      ))}
    </>
  );
}
