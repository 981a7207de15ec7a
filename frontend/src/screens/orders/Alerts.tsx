/** Orders that reach the user on any screen: one to answer, and news of those that they gave. */
import { Megaphone, Radio, X } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { activeScenes } from "../../app/active";
import type { SceneProps } from "../../app/feature";
import { incidentHref, route } from "../../app/router";
import { isNews, markSeen } from "../../app/seen";
import { t } from "../../i18n/orders";
import { me } from "../../log";
import { type Chase, chasesOf, type Duty, dutiesOf, isRequest } from "../../scene/duties";
import { escalationOf, priorityOf } from "../../scene/overdue";
import { Badge, Banner, Button, keepSounding, sound, type Tone, useNow } from "../../ui";
import { Summons } from "../stop/Summons";
import { Decline, NextStep, Query } from "./Answering";
import { IssuerStep } from "./GivenOrder";
import { Marks } from "./parts";
import { inWords, nameOf, PRIORITY_TONES, titleOf } from "./words";

const LONG_TEXT = 120;
const remindMs = ({ order }: Duty | Chase, { ledger }: SceneProps): number =>
  (escalationOf(order, ledger).remind_s ?? 30) * 1000;

function Incoming({ scene, duty, more }: { scene: SceneProps; duty: Duty; more: number }): VNode {
  const { order, step, progress } = duty;
  const { event, data } = order.entry;
  const off = step === "drop";
  const ended = order.amendedBy ?? order.cancelled ?? order.entry;
  const sameService = event.service === me.value?.service;
  const inChain = sameService ? event.role !== "member" : isRequest(event, me.value ?? undefined);
  return (
    <Summons
      scene={scene}
      title={off ? t("cancelledBy", { who: ended.event.call_sign }) : titleOf(order)}
      icon={Megaphone}
      tone={off ? "neutral" : PRIORITY_TONES[priorityOf(order)]}
      sound="order"
      everyMs={remindMs(duty, scene)}
      action={(early) => <NextStep {...scene} duty={duty} disabled={early} />}
    >
      <p class="summons-call" data-long={data.text.length > LONG_TEXT}>
        {off ? <s>{data.text}</s> : data.text}
      </p>
      <Marks {...scene} order={order} />
      <div class="row">
        {progress.repeated && !off && <Badge tone="info">{t("repeatedAt")}</Badge>}
        {more > 0 && <Badge tone="warn">{t("moreWaiting", { n: more })}</Badge>}
      </div>
      {!off && !inChain && event.device !== me.value?.device && (
        <Banner tone="warn" title={t("notYourCommander")} />
      )}
      {!off && (
        <div class="summons-options">
          <Query {...scene} order={order} />
          <Decline {...scene} order={order} />
        </div>
      )}
    </Summons>
  );
}

function newsOf({ reason, order, progress }: Chase, { ledger }: SceneProps): [text: string, tone: Tone] {
  const refusal = inWords(ledger, "order_refusals", progress.declined?.data.reason ?? "");
  const news: Record<Chase["reason"], [string, Tone]> = {
    unanswered: [t(order.byRadio ? "noReadBack" : "useRadio"), "danger"],
    declined: [t("declined", { reason: refusal }), "danger"],
    failed: [t("said.failed"), "danger"],
    query: [t("queried"), "warn"],
    late: [t("late"), "warn"],
    readBack: [t("readsBack"), "info"],
    done: [t("said.done"), "ok"],
  };
  return news[reason];
}

function News({ scene, chase }: { scene: SceneProps; chase: Chase }): VNode | null {
  const { key, reason, order, addressee, progress } = chase;
  const [what, tone] = newsOf(chase, scene);
  const [, incident, tool, page] = route.value;
  const listed = incident === scene.incident && tool === "orders" && !page;
  const good = reason === "readBack" || reason === "done";
  useEffect(() => (good ? sound("notice") : keepSounding("warning", remindMs(chase, scene))), []);
  // The list shows good news by itself, and has the button that answers a query.
  useEffect(() => (listed && reason === "done" ? markSeen(key) : undefined), [listed]);
  if (listed && (good || reason === "query")) return null;
  const answerable = reason === "readBack" || reason === "query";
  const actions = (
    <div class="row">
      {answerable && <IssuerStep {...scene} {...{ order, addressee, progress }} />}
      {!answerable && !listed && (
        <Button href={incidentHref(scene.incident, "orders", order.entry.id)} onClick={() => markSeen(key)}>
          {t("show")}
        </Button>
      )}
      <Button icon={X} label={t("dismiss")} onClick={() => markSeen(key)} />
    </div>
  );
  return (
    <div class="alarm-band orders-news" role="status">
      <Banner
        solid={!good}
        tone={tone}
        icon={reason === "unanswered" ? Radio : undefined}
        title={t("about", { who: nameOf(scene, order, addressee), what })}
        action={actions}
      >
        {order.entry.data.text}
      </Banner>
    </div>
  );
}

function IssuerNews(): VNode | null {
  const now = useNow();
  for (const scene of activeScenes.value) {
    const chase = chasesOf(scene.ledger, me.value?.device ?? "", now).find(({ key }) => isNews(key));
    if (chase) return <News key={chase.key} {...{ scene, chase }} />;
  }
  return null;
}

export function OrderAlerts(): VNode {
  const incoming = activeScenes.value.map((scene) => {
    const [duty, ...others] = dutiesOf(scene.ledger, me.value?.device ?? "");
    if (!duty) return null;
    // One more order, a repeat or a cancellation fills the screen again, though the last was put aside.
    const key = [duty, ...others].map(({ order, progress, step }) => [
      (progress.repeated ?? order.entry).id,
      step === "drop",
    ]);
    return <Incoming key={String(key)} {...{ scene, duty }} more={others.length} />;
  });
  return (
    <>
      {incoming}
      <IssuerNews />
    </>
  );
}
