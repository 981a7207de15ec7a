/** What every checklist shares: the twin of `fieldapp.scene.checks`. */

import type { Item } from "./packs";

export type Result = "pass" | "fail" | "na";

export const satisfies = (item: Item, result: Result | undefined): boolean =>
  result === "pass" || (result === "na" && !!item.na);

export const waiverDeviations = (item: Item | undefined, result: Result): string[] =>
  item && result === "na" && !item.na ? ["check.always_applies"] : [];
