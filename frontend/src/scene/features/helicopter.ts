import { satisfies, waiverDeviations } from "../checks";
import type { Fold } from "../hooks";
import type { Ledger } from "../ledger";
import { type Item, itemOf, type Listing, listOf } from "../packs";

export const landingChecks = (ledger: Ledger): Listing => listOf(ledger.rules, "valencia", "landing_checks");

/** The checks that are open or failed. The zone is ready when there are none. */
export const unmetLandingChecks = (ledger: Ledger): Item[] =>
  landingChecks(ledger).items.filter(
    (item) => !satisfies(item, ledger.decision("landing.checked", item.id)?.data.result),
  );

export const fold: Fold = {
  deviates: {
    "landing.checked": ({ data }, ledger) =>
      waiverDeviations(itemOf(landingChecks(ledger), data.item), data.result),
  },
  view: (ledger) => ({ landing: { ready: unmetLandingChecks(ledger).length === 0 } }),
};
