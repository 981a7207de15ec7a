/** The pieces that every view of an order shares. */
import { Check, Clock, Radio } from "lucide-preact";
import type { VNode } from "preact";
import type { SceneProps } from "../../app/feature";
import { t } from "../../i18n/orders";
import { clock, duration } from "../../i18n/time";
import type { AnyEntry, Ledger } from "../../scene";
import { isRequestOnly } from "../../scene/duties";
import { isAnswered, type Order, type Progress, STEPS } from "../../scene/orders";
import { deadlineOf, hasLapsed, isFinished, priorityOf, stands } from "../../scene/overdue";
import { Badge, useNow, Who } from "../../ui";
import { inWords, PRIORITY_TONES, SAID_TONES } from "./words";
import "./orders.css";

export type OrderProps = SceneProps & { order: Order };

const timeOf = (entry: AnyEntry, ledger: Ledger): string => clock(ledger.timeOf(entry), { seconds: true });

function Deadline({ at }: { at: number }): VNode {
  const left = at - useNow();
  return (
    <Badge icon={Clock} tone={left > 0 ? "neutral" : "danger"}>
      {left > 0 ? t("dueIn", { time: duration(left) }) : t("late")}
    </Badge>
  );
}

/** Who gave the order and when, how urgent it is, and whether it still binds. */
export function Marks({ order, ledger }: OrderProps): VNode {
  const [priority, deadline] = [priorityOf(order), deadlineOf(order, ledger)];
  const running = stands(order, ledger) && ![...order.to.values()].every(isFinished);
  const amended = ledger.get(String(order.entry.data.amends ?? ""));
  return (
    <>
      <div class="row">
        {priority !== "routine" && (
          <Badge solid tone={PRIORITY_TONES[priority]}>
            {t(`priority.${priority}`)}
          </Badge>
        )}
        {order.byRadio && <Badge icon={Radio}>{t("byRadio")}</Badge>}
        {isRequestOnly(order, ledger) && <Badge>{t("request")}</Badge>}
        {order.cancelled && <Badge tone="warn">{t("cancelled")}</Badge>}
        {order.amendedBy && <Badge>{t("amended")}</Badge>}
        {hasLapsed(order, ledger) && <Badge>{t("lapsed")}</Badge>}
        {running && deadline && <Deadline at={deadline} />}
        <Who event={order.entry.event} />
      </div>
      {amended && <p class="muted">{t("amendment", { text: String(amended.data.text ?? "") })}</p>}
    </>
  );
}

/** Sent, received, understood, verified: each with its time. */
export function Steps({ order, ledger, progress }: OrderProps & { progress: Progress }): VNode {
  const sent = order.entry.event.seq ? order.entry : undefined;
  const steps = [["sent", sent] as const, ...STEPS.map((step) => [step, progress[step]] as const)];
  return (
    <ol class="orders-steps">
      {steps.map(([step, entry]) => (
        <li key={step} data-tone={entry ? "ok" : "neutral"} data-step={entry && step}>
          <strong>{t(`step.${step}`)}</strong>
          <span>
            {entry && <Check aria-hidden="true" />}
            {entry ? timeOf(entry, ledger) : t("stepPending")}
          </span>
        </li>
      ))}
    </ol>
  );
}

/** Whatever the addressee has said beyond the four steps. */
export function Answers({ ledger, progress }: { ledger: Ledger; progress: Progress }): VNode {
  const { query, declined, reported, heard } = progress;
  return (
    <>
      {query && !isAnswered(progress) && <Badge tone="warn">{t("queried")}</Badge>}
      {declined && (
        <Badge tone="danger">
          {t("declined", { reason: inWords(ledger, "order_refusals", declined.data.reason) })} ·{" "}
          {timeOf(declined, ledger)}
        </Badge>
      )}
      {reported && (
        <Badge tone={SAID_TONES[reported.data.result]}>
          {t(`said.${reported.data.result}`)}
          {reported.data.text && `: ${reported.data.text}`} · {timeOf(reported, ledger)}
        </Badge>
      )}
      {heard && (
        <Badge icon={Radio} tone={SAID_TONES[heard.data.said]}>
          {t("heard", { said: t(`said.${heard.data.said}`) })} · {timeOf(heard, ledger)}
        </Badge>
      )}
    </>
  );
}
