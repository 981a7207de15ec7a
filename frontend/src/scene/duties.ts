/** What the orders ask of one device: as their addressee, and as their issuer. */

import type { AnyEntry, LogEvent } from "./entries";
import { authorsOf } from "./features/orders";
import type { Ledger } from "./ledger";
import { isAnswered, type Order, ordersOf, type Progress } from "./orders";
import { hasLapsed, isFinished, isWaiting, overdueOrders, priorityOf, stands } from "./overdue";

export interface Duty {
  order: Order;
  progress: Progress;
  /** The next thing to do: acknowledge it, read it back, or acknowledge that it is off. */
  step: "receive" | "readBack" | "drop";
}

export interface Chase {
  /** Changes whenever there is something new to tell. */
  key: string;
  order: Order;
  addressee: string;
  progress: Progress;
  reason: (typeof REASONS)[number];
}

/** The most pressing first. */
const REASONS = ["unanswered", "declined", "failed", "query", "late", "readBack", "done"] as const;
const PRIORITIES = ["immediate", "urgent", "routine"];

type Party = Pick<LogEvent, "service" | "role">;

/** Between services, one commander asks another (Valencia §8.2.2). */
export const isRequest = (from: Party, to: Party | undefined): boolean =>
  !!to && to.service !== from.service && to.role !== "member" && from.role !== "member";

export const isRequestOnly = ({ entry, to }: Order, ledger: Ledger): boolean =>
  [...to.keys()].every((device) => isRequest(entry.event, authorsOf(ledger).get(device)));

/** Called off for this addressee: cancelled, or amended into an order that leaves them out. */
export function isWithdrawn({ cancelled, amendedBy }: Order, addressee: string): boolean {
  return amendedBy ? !(amendedBy.data.to as string[]).includes(addressee) : Boolean(cancelled);
}

export const needsVerifying = ({ understood, verified, declined }: Progress): boolean =>
  Boolean(understood && !verified && !declined);

/** Whether anything about the order is still to happen. */
export function isOpen(order: Order, ledger: Ledger): boolean {
  if (hasLapsed(order, ledger)) return false;
  return [...order.to].some(([addressee, progress]) => {
    if (isFinished(progress)) return false;
    return stands(order, ledger) || (!order.byRadio && isWithdrawn(order, addressee) && !progress.dropped);
  });
}

export const unansweredOrders = (ledger: Ledger): Order[] =>
  ordersOf(ledger).filter((order) => stands(order, ledger) && ![...order.to.values()].every(isAnswered));

export function dutyIn(order: Order, ledger: Ledger, device: string): Duty | undefined {
  const progress = order.byRadio ? undefined : order.to.get(device);
  if (!progress || hasLapsed(order, ledger) || isFinished(progress)) return undefined;
  if (isWithdrawn(order, device)) return progress.dropped ? undefined : { order, progress, step: "drop" };
  if (!stands(order, ledger) || !isWaiting(progress)) return undefined;
  return { order, progress, step: progress.received ? "readBack" : "receive" };
}

/** What the device must answer: the highest priority first, then the oldest. */
export function dutiesOf(ledger: Ledger, device: string): Duty[] {
  const rank = ({ order }: Duty) => PRIORITIES.indexOf(priorityOf(order));
  return ordersOf(ledger)
    .flatMap((order) => dutyIn(order, ledger, device) ?? [])
    .sort((a, b) => rank(a) - rank(b));
}

/** What the issuer must be told of their own orders, the most pressing first. */
export function chasesOf(ledger: Ledger, device: string, now: number): Chase[] {
  const chases: Chase[] = [];
  const overdue = overdueOrders(ledger, now);
  for (const order of ordersOf(ledger)) {
    if (order.entry.event.device !== device || !stands(order, ledger)) continue;
    for (const [addressee, progress] of order.to) {
      const tell = (reason: Chase["reason"], cause: AnyEntry | undefined): void => {
        if (cause)
          chases.push({ key: `${cause.id}/${addressee}/${reason}`, order, addressee, progress, reason });
      };
      for (const item of overdue)
        if (item.order === order && item.addressee === addressee)
          tell(item.reason, item.reason === "late" ? order.entry : (progress.repeated ?? order.entry));
      const result = progress.reported?.data.result;
      tell("declined", progress.declined);
      if (result === "done" || result === "failed") tell(result, progress.reported);
      if (!isAnswered(progress)) tell("query", progress.query);
      if (needsVerifying(progress) && !isFinished(progress)) tell("readBack", progress.understood);
    }
  }
  return chases.sort((a, b) => REASONS.indexOf(a.reason) - REASONS.indexOf(b.reason));
}
