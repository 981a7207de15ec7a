import { type AnyEntry, type Entry, isKind, type LogEvent, sameCallSign } from "../entries";
import type { Fold } from "../hooks";
import type { Ledger } from "../ledger";
import { perLedger, resumable } from "../memo";
import { isAnswered, mayWithdraw, type Order, ordersOf, statusOf } from "../orders";

/** Each device that has written in the log, as it last signed. */
export const authorsOf = resumable<ReadonlyMap<string, LogEvent>>(new Map(), (before, added) => {
  const authors = new Map(before);
  for (const { event } of added) authors.set(event.device, event);
  return authors;
});

const readBackKey = (order: AnyEntry | undefined, device: string): string => `${order?.id} ${device}`;
const readBacksOf = perLedger(
  (ledger) =>
    new Set(
      ledger
        .of("order.understood")
        .map(({ data, event }) => readBackKey(ledger.get(data.order), event.device)),
    ),
);

/** Valencia §8.2.2: another service's crew is reached through its commander. */
export const bypassesCommander = (service: string, to: { service?: string; role?: string }): boolean =>
  to.service !== service && to.role === "member";

/** An answer whose order has not arrived yet is judged when it does. */
function forAnother(entry: AnyEntry, ledger: Ledger): string | undefined {
  const author = entry.event.device;
  const order = ledger.get(String(entry.data.order));
  const addressed = !order || (isKind(order, "order.issued") && order.data.to.includes(author));
  const own = entry.kind !== "order.reported" || entry.data.device === author;
  return addressed && own ? undefined : "order.not_addressee";
}

function forTheIssuer(entry: AnyEntry, ledger: Ledger): string | undefined {
  const order = ledger.get(String(entry.data.order));
  return order && order.event.device !== entry.event.device ? "order.not_issuer" : undefined;
}

function* offTheChain(
  entry: Entry<"order.issued"> | Entry<"order.radioed">,
  ledger: Ledger,
): Iterable<string> {
  const byRadio = entry.kind === "order.radioed";
  const to = new Set(byRadio ? entry.data.to.map(sameCallSign) : entry.data.to);
  for (const author of authorsOf(ledger).values())
    if (
      bypassesCommander(entry.event.service, author) &&
      to.has(byRadio ? sameCallSign(author.call_sign) : author.device)
    )
      yield "order.other_service";
  const amended = !byRadio && ledger.get(entry.data.amends ?? "");
  if (amended && !mayWithdraw(entry.event, amended)) yield "order.foreign_amendment";
}

const present = (facts: object): object =>
  Object.fromEntries(Object.entries(facts).filter(([, fact]) => fact));

function stateOf({ to, byRadio, cancelled, amendedBy }: Order): object {
  const steps = [...to].map(([addressee, progress]) => [
    addressee,
    present({
      status: !byRadio && statusOf(progress),
      queried: progress.query && !isAnswered(progress),
      declined: progress.declined?.data.reason,
      result: progress.reported?.data.result,
      heard: progress.heard?.data.said,
    }),
  ]);
  return present({ to: Object.fromEntries(steps), cancelled: Boolean(cancelled), amended_by: amendedBy?.id });
}

export const fold: Fold = {
  voids: {
    "order.received": forAnother,
    "order.understood": forAnother,
    "order.queried": forAnother,
    "order.declined": forAnother,
    "order.reported": forAnother,
    "order.dropped": forAnother,
    "order.verified": forTheIssuer,
    "order.repeated": forTheIssuer,
    "order.heard": forTheIssuer,
    "order.cancelled"({ data, event }, ledger) {
      const order = ledger.get(data.order);
      return order && !mayWithdraw(event, order) ? "order.not_issuer" : undefined;
    },
  },
  deviates: {
    "order.issued": offTheChain,
    "order.radioed": offTheChain,
    *"order.verified"({ data }, ledger) {
      const order = ledger.get(data.order);
      if (order && !readBacksOf(ledger).has(readBackKey(order, data.device))) yield "order.no_read_back";
    },
  },
  view(ledger) {
    const given = (byRadio: boolean) =>
      Object.fromEntries(
        ordersOf(ledger)
          .filter((order) => order.byRadio === byRadio && ledger.counts(order.entry))
          .map((order) => [order.entry.id, stateOf(order)]),
      );
    return { orders: given(false), radio_orders: given(true) };
  },
};
