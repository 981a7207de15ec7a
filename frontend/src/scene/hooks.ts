/** How a feature adds to the fold: the twin of `fieldapp.scene.hooks`. Each file of `features/` exports `fold`. */

import type { AnyEntry, Entry } from "./entries";
import type { KindName } from "./kinds";
import type { Ledger } from "./ledger";

type ByKind<Result> = { [K in KindName]?: (entry: Entry<K>, ledger: Ledger) => Result };
type Test<Result> = (entry: AnyEntry, ledger: Ledger) => Result;

export interface Fold {
  /** Returns the rule that makes the event never count. It may use only `ledger.get` and `ledger.rules`. */
  voids?: ByKind<string | undefined>;
  /** Yields the rules that the event breaks. It counts all the same. */
  deviates?: ByKind<Iterable<string>>;
  /** A part of the state. It may depend on no `seq`, `received_at` or clock. */
  view?: (ledger: Ledger) => object;
}

// Features import values from the core's other modules but only the type of the ledger, so there is no cycle.
const folds = Object.values(import.meta.glob<Fold>("./features/*.ts", { eager: true, import: "fold" }));

function testsByKind<Result>(tables: (ByKind<Result> | undefined)[]): Map<string, Test<Result>[]> {
  const tests = new Map<string, Test<Result>[]>();
  for (const [kind, test] of tables.flatMap((table) => Object.entries(table ?? {}))) {
    tests.set(kind, [...(tests.get(kind) ?? []), test as Test<Result>]);
  }
  return tests;
}

export const VOIDS = testsByKind<string | undefined>(folds.map((fold) => fold.voids));
export const DEVIATIONS = testsByKind<Iterable<string>>(folds.map((fold) => fold.deviates));
export const VIEWS = folds.flatMap((fold) => fold.view ?? []);
