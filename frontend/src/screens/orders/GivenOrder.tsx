/** An order as its issuer follows it, addressee by addressee. Others see the same, without the buttons. */
import { Ban, CheckCheck, Cloud, CloudOff, Eye, PenLine, Radio, Repeat } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { incidentHref } from "../../app/router";
import { t } from "../../i18n/orders";
import { me } from "../../log";
import { isOpen, isWithdrawn, needsVerifying } from "../../scene/duties";
import { isAnswered, mayWithdraw, type Progress } from "../../scene/orders";
import { isFinished, overdueOrders, priorityOf, stands } from "../../scene/overdue";
import { chiefOf } from "../../scene/transfer";
import { act, Badge, Button, Card, Choice, Sheet, useNow } from "../../ui";
import { Answers, Marks, type OrderProps, Steps } from "./parts";
import { nameOf, PRIORITY_TONES } from "./words";

const SAID = ["read_back", "cannot", "under_way", "done", "failed"] as const;
export type AddresseeProps = OrderProps & { addressee: string; progress: Progress };

export function logHeard(props: AddresseeProps, said: (typeof SAID)[number]): ReturnType<typeof act> {
  const { incident, order, addressee } = props;
  const device = order.byRadio ? undefined : addressee;
  return act(incident, "order.heard", {
    order: order.entry.id,
    unit: nameOf(props, order, addressee),
    device,
    said,
  });
}

/** The one thing that the issuer owes this addressee, if anything. */
export function IssuerStep(props: AddresseeProps): VNode | null {
  const { incident, order, addressee, progress } = props;
  const about = { order: order.entry.id };
  if (needsVerifying(progress)) {
    const verify = () => act(incident, "order.verified", { ...about, device: addressee });
    return (
      <Button variant="primary" tone="ok" icon={CheckCheck} onClick={verify}>
        {t("verify")}
      </Button>
    );
  }
  if (isAnswered(progress)) return null;
  if (order.byRadio)
    return (
      <Button variant="primary" tone="ok" icon={CheckCheck} onClick={() => logHeard(props, "read_back")}>
        {t("said.read_back")}
      </Button>
    );
  if (!progress.query) return null;
  const repeat = () => act(incident, "order.repeated", { ...about, query: progress.query?.id });
  return (
    <Button variant="primary" icon={Repeat} onClick={repeat}>
      {t("repeat")}
    </Button>
  );
}

function Heard(props: AddresseeProps): VNode {
  const [open, setOpen] = useState(false);
  const title = t("heardFrom", { who: nameOf(props, props.order, props.addressee) });
  return (
    <>
      <Button icon={Radio} onClick={() => setOpen(true)}>
        {t("logHeard")}
      </Button>
      {open && (
        <Sheet title={title} onClose={() => setOpen(false)}>
          <Choice
            hideLabel
            label={title}
            layout="list"
            value={props.progress.heard?.data.said}
            options={SAID.map((value) => ({ value, label: t(`said.${value}`) }))}
            onChange={async (said) => (await logHeard(props, said)) && setOpen(false)}
          />
        </Sheet>
      )}
    </>
  );
}

/** How far the order has got: this device, the server, or a person. */
function Reach({ order, addressee, progress }: AddresseeProps): VNode | null {
  if (order.byRadio) return null;
  if (isWithdrawn(order, addressee) && !isFinished(progress))
    return (
      <Badge tone={progress.dropped ? "ok" : "warn"}>
        {t(progress.dropped ? "knowsCancelled" : "unawareCancelled")}
      </Badge>
    );
  const { received, understood, query, repeated, declined, reported } = progress;
  if (received || understood || query || repeated || declined || reported)
    return <Badge icon={Eye}>{t("seen")}</Badge>;
  if (order.entry.event.seq) return <Badge icon={Cloud}>{t("onServer")}</Badge>;
  return (
    <Badge icon={CloudOff} tone="warn">
      {t("onDevice")}
    </Badge>
  );
}

function Escalation({ ledger, order, addressee }: AddresseeProps): VNode | null {
  const silent = overdueOrders(ledger, useNow()).some(
    (item) => item.order === order && item.addressee === addressee && item.reason === "unanswered",
  );
  if (!silent) return null;
  return (
    <Badge solid tone="danger" icon={Radio}>
      {t(order.byRadio ? "noReadBack" : "useRadio")}
    </Badge>
  );
}

function Addressee({ mine, ...props }: AddresseeProps & { mine: boolean }): VNode {
  return (
    <li class="orders-addressee stack tight">
      <div class="row">
        <strong>
          <bdi>{nameOf(props, props.order, props.addressee)}</bdi>
        </strong>
        <Reach {...props} />
        <Answers {...props} />
        <Escalation {...props} />
      </div>
      {!props.order.byRadio && <Steps {...props} />}
      {mine && (
        <div class="row">
          <IssuerStep {...props} />
          {!isFinished(props.progress) && <Heard {...props} />}
        </div>
      )}
    </li>
  );
}

export function GivenOrder(props: OrderProps): VNode {
  const { incident, ledger, order } = props;
  const { id, event, data } = order.entry;
  const mine = event.device === me.value?.device && stands(order, ledger);
  const inherited =
    !!me.value &&
    chiefOf(ledger)?.data.device === me.value.device &&
    mayWithdraw(me.value, order.entry) &&
    stands(order, ledger);
  const open = isOpen(order, ledger);
  return (
    <Card title={data.text} class="orders-card" tone={open ? PRIORITY_TONES[priorityOf(order)] : undefined}>
      <Marks {...props} />
      <ul class="plain orders-addressees">
        {[...order.to].map(([addressee, progress]) => (
          <Addressee key={addressee} {...props} {...{ addressee, progress, mine }} />
        ))}
      </ul>
      {(mine || inherited) && open && (
        <div class="row orders-addressee">
          {!order.byRadio && (
            <Button icon={PenLine} href={incidentHref(incident, "orders", "amend", id)}>
              {t("amend")}
            </Button>
          )}
          <Button icon={Ban} onClick={() => act(incident, "order.cancelled", { order: id })}>
            {t("cancel")}
          </Button>
        </div>
      )}
    </Card>
  );
}
