import { type AnyEntry, type Entry, referred } from "../entries";
import type { Fold } from "../hooks";
import type { KindName } from "../kinds";
import type { Ledger } from "../ledger";

/** For any kind that lifts the alarm that it refers to: only the alarm's author or a commander can. */
export function liftedWithoutTheRight(entry: AnyEntry, ledger: Ledger): string | undefined {
  const alarms = referred(entry, "event").flatMap((id) => ledger.get(id) ?? []);
  const foreign = alarms.some((alarm) => alarm.event.device !== entry.event.device);
  return foreign && !entry.commands ? "safeguard" : undefined;
}

/** The alarms of one kind that no event of the other has lifted. */
export function standing<K extends KindName>(ledger: Ledger, raised: K, lifted: KindName): Entry<K>[] {
  const over = new Set(
    ledger.of(lifted).flatMap((entry) => referred(entry, "event").map((id) => ledger.get(id))),
  );
  return ledger.of(raised).filter((entry) => !over.has(entry));
}

export const standingStops = (ledger: Ledger): Entry<"stop.called">[] =>
  standing(ledger, "stop.called", "stop.lifted");

export const fold: Fold = {
  voids: { "stop.lifted": liftedWithoutTheRight },
  view: (ledger) => ({ stops: standingStops(ledger).map((entry) => entry.id) }),
};
