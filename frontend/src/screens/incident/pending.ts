import { t } from "../../i18n/incident";
import type { Ledger } from "../../scene";
import { standing, standingStops } from "../../scene/features/stop";
import { ordersOf } from "../../scene/orders";
import { isWaiting, stands } from "../../scene/overdue";
import { inHotZone } from "../../scene/people";
import { runningTimers } from "../../scene/planTimer";

/** What closing the incident would leave unfinished, the gravest first. */
export function pendingIn(ledger: Ledger): string[] {
  const unanswered = ordersOf(ledger).filter(
    (order) => stands(order, ledger) && [...order.to.values()].some(isWaiting),
  );
  const counts = {
    inHot: inHotZone(ledger).length,
    timers: runningTimers(ledger).length,
    orders: unanswered.length,
    conflicts: ledger.conflicts.length,
  };
  return [
    standing(ledger, "evacuation.called", "evacuation.lifted").length > 0 && t("evacuations"),
    standingStops(ledger).length > 0 && t("stops"),
    ...Object.entries(counts).map(([what, n]) => n > 0 && t(what as keyof typeof counts, { n })),
  ].filter((line) => line !== false);
}
