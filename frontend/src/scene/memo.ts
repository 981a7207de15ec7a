import type { Ledger } from "./ledger";

/** Computes something once for each ledger. A ledger never changes; a new event makes a new one. */
export function perLedger<T>(compute: (ledger: Ledger) => T): (ledger: Ledger) => T {
  const known = new WeakMap<Ledger, T>();
  return (ledger) => {
    if (!known.has(ledger)) known.set(ledger, compute(ledger));
    return known.get(ledger) as T;
  };
}
