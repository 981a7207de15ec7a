import { satisfies, waiverDeviations } from "../checks";
import { type Entry, isKind, sameCallSign } from "../entries";
import type { Fold } from "../hooks";
import type { Ledger } from "../ledger";
import { type Item, itemOf, listOf } from "../packs";

export const swimmerChecks = (ledger: Ledger): Item[] =>
  listOf(ledger.rules, "gran-canaria", "efi_swimmer").items;

const lower = (ids: readonly string[]): string[] => ids.map((id) => id.toLowerCase());

/** What has called for a new check of this swimmer, and a test of whether a check was made since. */
export function lapses(ledger: Ledger, swimmer: string) {
  const theirs = ({ data }: { data: { swimmer: string } }) =>
    sameCallSign(data.swimmer) === sameCallSign(swimmer);
  const changes = ledger.of("efi.kit_changed").filter(theirs);
  const exits = ledger.of("water.left").filter(theirs);
  const causes = lower([...changes.map(({ id }) => id), ...exits.flatMap(({ data }) => data.entries)]);
  const named = new Set(lower([...changes, ...exits].flatMap(({ data }) => data.checks)));
  const isFresh = ({ id, data: { since } }: Entry<"efi.checked">): boolean =>
    !named.has(id.toLowerCase()) && (!since || causes.every((cause) => lower(since).includes(cause)));
  return { causes, isFresh };
}

/** The checks that are open, failed or lapsed. A swimmer is cleared when there are none. */
export function unmetChecks(ledger: Ledger, swimmer: string, items = swimmerChecks(ledger)): Item[] {
  const { isFresh } = lapses(ledger, swimmer);
  return items.filter((item) => {
    const decision = ledger.decision("efi.checked", swimmer, item.id);
    return !(satisfies(item, decision?.data.result) && decision?.current.some(isFresh));
  });
}

export const fold: Fold = {
  voids: {
    "efi.checked": ({ data }) =>
      data.result !== "fail" && sameCallSign(data.swimmer) === sameCallSign(data.checker)
        ? "efi.self_check"
        : undefined,
  },
  deviates: {
    "efi.checked"({ data }, ledger) {
      const listed = (list: string) => itemOf(listOf(ledger.rules, "gran-canaria", list), data.item);
      return waiverDeviations(listed("efi_swimmer") ?? listed("efi_shore"), data.result);
    },
  },
  view(ledger) {
    const asTyped = new Map<string, string>();
    for (const entry of ledger.entries) {
      if (!isKind(entry, "efi.checked") || ledger.struckBy(entry)) continue;
      const key = sameCallSign(entry.data.swimmer);
      if (!asTyped.has(key)) asTyped.set(key, entry.data.swimmer);
    }
    const verdicts = [...asTyped.values()].map((name) => [
      name,
      { cleared: !unmetChecks(ledger, name).length },
    ]);
    return { swimmers: Object.fromEntries(verdicts) };
  },
};
