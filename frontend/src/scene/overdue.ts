/** Orders that need chasing: the twin of `fieldapp.scene.overdue`. */

import type { Ledger } from "./ledger";
import { perLedger } from "./memo";
import { isAnswered, type Order, ordersOf, type Progress } from "./orders";
import { tableOf } from "./packs";
import { decide } from "./tables";

export interface Overdue {
  order: Order;
  addressee: string;
  /** `unanswered`: time to use the radio. `late`: past its deadline with no final result. */
  reason: "unanswered" | "late";
  since: number;
}

export type Priority = "routine" | "urgent" | "immediate";

export const priorityOf = ({ entry }: Order): Priority =>
  entry.kind === "order.issued" ? entry.data.priority : "routine";

export const isFinished = ({ declined, reported, heard }: Progress): boolean =>
  Boolean(declined) ||
  [reported?.data.result, heard?.data.said].some(
    (said) => said === "done" || said === "failed" || said === "cannot",
  );

/** The addressee owes an answer. While they wait for a repeat, it is the issuer who does. */
export const isWaiting = (progress: Progress): boolean => !isAnswered(progress) && !progress.query;

/** Closing an incident ends the orders given until then. */
export const hasLapsed = (order: Order, ledger: Ledger): boolean =>
  ledger.of("incident.closed").some((closed) => ledger.timeOf(closed) >= ledger.timeOf(order.entry));

export const stands = (order: Order, ledger: Ledger): boolean =>
  !order.cancelled && !order.amendedBy && !hasLapsed(order, ledger);

export function deadlineOf({ entry }: Order, ledger: Ledger): number | undefined {
  const minutes = entry.kind === "order.issued" && entry.data.due_min;
  return minutes ? ledger.timeOf(entry) + minutes * 60_000 : undefined;
}

/** How often an unanswered order sounds again, and when its issuer is told to use the radio, in seconds. */
export function escalationOf(order: Order, ledger: Ledger): { remind_s?: number; radio_s?: number } {
  const table = tableOf(ledger.rules, "gran-canaria", "order_escalation");
  return decide(table, { priority: priorityOf(order) })?.then ?? {};
}

const limitsOf = perLedger((ledger) => {
  const limits: Overdue[] = [];
  for (const order of ordersOf(ledger).filter((each) => stands(each, ledger))) {
    const { radio_s } = escalationOf(order, ledger);
    const deadline = deadlineOf(order, ledger);
    for (const [addressee, progress] of order.to) {
      if (radio_s !== undefined && isWaiting(progress)) {
        const since = ledger.timeOf(progress.repeated ?? order.entry) + radio_s * 1000;
        limits.push({ order, addressee, reason: "unanswered", since });
      }
      if (deadline && !isFinished(progress))
        limits.push({ order, addressee, reason: "late", since: deadline });
    }
  }
  return limits;
});

/** What is overdue at `now`: one item for each order, addressee and reason. Cheap enough to call every second. */
export const overdueOrders = (ledger: Ledger, now: number): Overdue[] =>
  limitsOf(ledger).filter((limit) => limit.since <= now);
