import type { AnyEntry } from "./entries";
import type { Ledger } from "./ledger";

/** Computes something once for each ledger. A ledger never changes; a new event makes a new one. */
export function perLedger<T>(compute: (ledger: Ledger) => T): (ledger: Ledger) => T {
  const known = new WeakMap<Ledger, T>();
  return (ledger) => {
    if (!known.has(ledger)) known.set(ledger, compute(ledger));
    return known.get(ledger) as T;
  };
}

/**
 * The same for a pass over the whole log, which carries on from where it stopped in an earlier ledger of the
 * lineage. `extend` gets what it returned then, which it must not change, and the entries added since.
 * Of an entry it may ask what a lineage keeps: whether it counts, its time, and who its victims are.
 */
export function resumable<T>(
  initial: T,
  extend: (before: T, added: readonly AnyEntry[], ledger: Ledger) => T,
): (ledger: Ledger) => T {
  const furthest = new WeakMap<object, { length: number; value: T }>();
  return perLedger((ledger) => {
    const { entries, lineage } = ledger;
    const known = furthest.get(lineage) ?? { length: 0, value: initial };
    if (known.length > entries.length) return extend(initial, entries, ledger);
    const value = extend(known.value, entries.slice(known.length), ledger);
    furthest.set(lineage, { length: entries.length, value });
    return value;
  });
}
