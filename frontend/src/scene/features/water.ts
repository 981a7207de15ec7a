import { satisfies, waiverDeviations } from "../checks";
import { type Entry, sameCallSign } from "../entries";
import type { Fold } from "../hooks";
import type { Ledger } from "../ledger";
import { itemOf, type Listing, listOf } from "../packs";
import { swimmerChecks } from "./efi";

export const waterList = (ledger: Ledger, id: string): Listing => listOf(ledger.rules, "gran-canaria", id);

/** The entries into the water that nothing has ended. */
export function openEntries(ledger: Ledger): Entry<"water.entered">[] {
  const ended = new Set(
    ledger.of("water.left").flatMap(({ data }) => data.entries.map((id) => ledger.get(id))),
  );
  return ledger.of("water.entered").filter((entry) => !ended.has(entry));
}

/** Whether the log bears the author out: another device may have held a failure, or a lapse, at the time. */
function passedBefore(entry: Entry<"water.entered">, ledger: Ledger): boolean {
  const { swimmer } = entry.data;
  const lapses = [...ledger.of("efi.kit_changed"), ...ledger.of("water.left")].filter(
    ({ data, at }) => sameCallSign(data.swimmer) === sameCallSign(swimmer) && at < entry.at,
  );
  const lapsedAt = Math.max(...lapses.map(({ at }) => at));
  const before = (check: { at: number }) => check.at <= entry.at;
  return swimmerChecks(ledger).every((item) => {
    const { current = [], history = [] } = ledger.decision("efi.checked", swimmer, item.id) ?? {};
    const standing = current.some(before) ? current.filter(before) : history.filter(before).slice(-1);
    return (
      standing.some(({ at }) => at >= lapsedAt) && standing.every(({ data }) => satisfies(item, data.result))
    );
  });
}

export const fold: Fold = {
  deviates: {
    "water.prepared": ({ data }, ledger) =>
      waiverDeviations(itemOf(waterList(ledger, "water_preparations"), data.item), data.result),
    *"water.technique_chosen"({ data }, ledger) {
      const safest = waterList(ledger, "water_techniques").items[0];
      if (data.technique !== safest?.id && !data.reason) yield "water.technique_reason";
    },
    *"water.entered"(entry, ledger) {
      yield* entry.data.lacking.map((safeguard) => `water.no_${safeguard}`);
      if (!passedBefore(entry, ledger)) yield "water.no_check";
    },
  },
  view: (ledger) => ({
    in_water: openEntries(ledger).map(({ id, data }) => ({ event: id, swimmer: data.swimmer })),
  }),
};
