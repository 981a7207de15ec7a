import "./room.css";
import { CloudOff, Plus, Radio, TabletSmartphone } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Boundary } from "../../app/Boundary";
import { href } from "../../app/router";
import { useWakeLock } from "../../app/useWakeLock";
import { t as frame } from "../../i18n/frame";
import { t as kit } from "../../i18n/kit";
import { t as tiles } from "../../i18n/office-tiles";
import { t } from "../../i18n/room";
import { clock } from "../../i18n/time";
import { incidents, me, sceneOf, sync } from "../../log";
import { Banner, Button, Card, Empty, Screen } from "../../ui";
import { distinct } from "../home/distinct";
import { Board } from "./Board";
import { byCallSign, type Contact, LastContact, useContacts } from "./contacts";

const LISTED = 25;

function LiveBoard({ incident, contacts }: { incident: string; contacts: Contact[] }): VNode {
  const ledger = sceneOf(incident).value;
  if (!ledger?.entries.length) return <Card title={kit("loading")} />;
  return <Board incident={incident} ledger={ledger} contacts={contacts} />;
}

function Contacts({ contacts }: { contacts: Contact[] }): VNode {
  const [limit, setLimit] = useState(LISTED);
  const others = contacts
    .filter(({ device }) => device !== me.value?.device)
    .sort((a, b) => (b.last_seen_at ?? "").localeCompare(a.last_seen_at ?? ""));
  return (
    <Card title={t("contacts")} icon={TabletSmartphone}>
      <ul class="room-list plain">
        {others
          .slice(0, limit)
          .sort(byCallSign)
          .map(({ device, call_sign, service, last_seen_at }) => (
            <li key={device}>
              <bdi>
                {call_sign} <small class="muted">{kit(`service.${service}`)}</small>
              </bdi>
              <LastContact at={last_seen_at} />
            </li>
          ))}
      </ul>
      {others.length > limit && (
        <Button onClick={() => setLimit(others.length)}>{t("more", { n: others.length - limit })}</Button>
      )}
    </Card>
  );
}

export function Room(): VNode {
  useWakeLock(true);
  const contacts = useContacts().data?.contacts ?? [];
  const { link, lastSyncAt } = sync.value;
  // The oldest first, so that a new incident moves no board from under the pointer; drills last.
  const open = distinct(incidents.value)
    .filter(({ closed }) => !closed)
    .reverse()
    .sort((a, b) => Number(a.drill) - Number(b.drill));
  const add = (
    <Button variant="primary" icon={Plus} href={href("new")} label={frame("newIncident")} class="wide-label">
      {frame("newIncident")}
    </Button>
  );
  return (
    <Screen title={tiles("room")} subtitle={t("open", { n: open.length })} width="full" aside={add}>
      {(link === "offline" || link === "unauthorized") && (
        <Banner solid tone="warn" icon={CloudOff} title={t("cutOff")}>
          {lastSyncAt && t("cutOffSince", { time: clock(lastSyncAt) })}
        </Banner>
      )}
      <div class="room">
        <div class="room-boards">
          {open.map(({ id }) => (
            <Boundary key={id}>
              <LiveBoard incident={id} contacts={contacts} />
            </Boundary>
          ))}
          {!open.length && <Empty icon={Radio}>{t("none")}</Empty>}
        </div>
        <Contacts contacts={contacts} />
      </div>
    </Screen>
  );
}
