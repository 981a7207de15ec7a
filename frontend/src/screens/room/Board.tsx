import { BellRing, GitFork, Hand, Siren, Timer } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { headingOf } from "../../app/heading";
import { typeOf } from "../../app/incidentTypes";
import { incidentHref } from "../../app/router";
import { entryInWords } from "../../app/words";
import { say } from "../../i18n";
import { t as extrication } from "../../i18n/extrication";
import { t as frame } from "../../i18n/frame";
import { t } from "../../i18n/room";
import { duration, elapsed, span } from "../../i18n/time";
import { type Ledger, summaryOf } from "../../scene";
import { standingEvacuations } from "../../scene/features/people";
import { standingStops } from "../../scene/features/stop";
import { overdueOrders } from "../../scene/overdue";
import { inHotZone } from "../../scene/people";
import { phaseText } from "../../scene/phase";
import { runningTimers, stageOf } from "../../scene/planTimer";
import { Badge, Banner, Button, Card, sound, useNow } from "../../ui";
import { face, STAGE_TONES } from "../extrication/status";
import { DrillBadge } from "../home/IncidentTile";
import { CallOutSheet } from "./CallOut";
import type { Contact } from "./contacts";
import { Units } from "./Units";

interface BoardProps extends SceneProps {
  contacts: readonly Contact[];
}

function Clock({ ledger }: { ledger: Ledger }): VNode {
  const now = useNow();
  return <span class="room-clock">{duration(now - (headingOf(ledger).from ?? now))}</span>;
}

function Timers({ ledger }: { ledger: Ledger }): VNode {
  const now = useNow();
  return (
    <>
      {runningTimers(ledger).map((timer) => (
        <Badge key={timer.victim} solid tone={STAGE_TONES[stageOf(timer, now)]} icon={Timer}>
          {ledger.label(timer.victim)} · {extrication(`short.${timer.plan}`)} · {face(timer, now)}
        </Badge>
      ))}
    </>
  );
}

function OverdueOrders({ ledger, contacts }: BoardProps): VNode {
  const now = useNow();
  const nameOf = (addressee: string): string =>
    ledger.callSign(addressee) ?? contacts.find(({ device }) => device === addressee)?.call_sign ?? addressee;
  return (
    <>
      {overdueOrders(ledger, now).map(({ order, addressee, reason, since }) => {
        const from = reason === "late" ? since : ledger.timeOf(order.entry);
        const title = t(reason, { to: nameOf(addressee), span: span(elapsed(from, now)) });
        return (
          <Banner key={`${order.entry.id} ${addressee} ${reason}`} tone="warn" title={title}>
            <span class="room-excerpt">{order.entry.data.text}</span>
          </Banner>
        );
      })}
    </>
  );
}

function LastEntry(scene: SceneProps): VNode | null {
  const now = useNow();
  const last = scene.ledger.timeline.at(-1);
  if (!last) return null;
  return (
    <p class="room-excerpt muted small">
      {t("lastEntry", { span: span(elapsed(scene.ledger.timeOf(last), now)) })}{" "}
      <bdi>{last.event.call_sign}</bdi> · {entryInWords(last, scene)}
    </p>
  );
}

/** One open incident, as the dispatcher watches it. */
export function Board(props: BoardProps): VNode {
  const { incident, ledger } = props;
  const [calling, setCalling] = useState(false);
  const { title, place } = headingOf(ledger);
  const { type, drill } = summaryOf(ledger);
  const name = place ?? title;
  const evacuating = standingEvacuations(ledger).length > 0;
  const stopped = standingStops(ledger).length > 0;
  useEffect(() => {
    if (evacuating || stopped) sound("warning");
  }, [evacuating, stopped]);
  const commander = ledger.decision("command.assumed", "incident", null)?.data.holder;
  const [phase, inHot, conflicts] = [phaseText(ledger), inHotZone(ledger).length, ledger.conflicts.length];
  return (
    <Card
      class="room-board"
      title={name}
      icon={typeOf(type).icon}
      tone={evacuating || stopped ? "danger" : drill ? "drill" : "info"}
      aside={<Clock ledger={ledger} />}
    >
      <div class="row">
        {drill && <DrillBadge />}
        <Badge>{phase ? say(phase) : title}</Badge>
        {commander && <Badge>{t("commander", { name: commander })}</Badge>}
        {inHot > 0 && <Badge>{t("inHot", { n: inHot })}</Badge>}
        {conflicts > 0 && (
          <Badge tone="warn" icon={GitFork}>
            {frame("conflictCount", { n: conflicts })}
          </Badge>
        )}
        <Timers ledger={ledger} />
      </div>
      {evacuating && <Banner solid tone="danger" icon={Siren} title={t("evacuation")} />}
      {stopped && <Banner solid tone="danger" icon={Hand} title={t("stop")} />}
      <OverdueOrders {...props} />
      <Units ledger={ledger} contacts={props.contacts} />
      <LastEntry incident={incident} ledger={ledger} />
      <div class="room-actions">
        <Button icon={BellRing} onClick={() => setCalling(true)}>
          {t("alert")}
        </Button>
        <Button tone="info" href={incidentHref(incident)} label={t("enterThis", { name })}>
          {t("enter")}
        </Button>
      </div>
      {calling && <CallOutSheet incident={incident} name={name} onClose={() => setCalling(false)} />}
    </Card>
  );
}
