import { t } from "../../i18n/incident";
import type { Ledger } from "../../scene";
import { unansweredOrders } from "../../scene/duties";
import { standingEvacuations } from "../../scene/features/people";
import { standingStops } from "../../scene/features/stop";
import { inHotZone } from "../../scene/people";
import { runningTimers } from "../../scene/planTimer";
import { swimsOf } from "../../scene/water";

/** What closing the incident would leave unfinished, the gravest first. */
export function pendingIn(ledger: Ledger): string[] {
  const unanswered = unansweredOrders(ledger);
  const counts = {
    inWater: swimsOf(ledger).length,
    inHot: inHotZone(ledger).length,
    timers: runningTimers(ledger).length,
    orders: unanswered.length,
    conflicts: ledger.conflicts.length,
  };
  return [
    standingEvacuations(ledger).length > 0 && t("evacuations"),
    standingStops(ledger).length > 0 && t("stops"),
    ...Object.entries(counts).map(([what, n]) => n > 0 && t(what as keyof typeof counts, { n })),
  ].filter((line) => line !== false);
}
