import type { Ledger } from "../ledger";
import { perLedger } from "../memo";
import { summaryOf } from "../summary";
import { attempt, type Place, PlaceError } from "./model";
import { pointIn, roadIn } from "./reader";

function ifClear(read: (text: string) => Place | undefined, text: string | null): Place | undefined {
  const result = attempt(() => read(text ?? ""));
  return result instanceof PlaceError ? undefined : result;
}

/** The place as it was last put in words, which may be all that is known. */
export function placeText(ledger: Ledger): string | null {
  return ledger.decision("place.described")?.data.text ?? summaryOf(ledger).place;
}

/** The incident's road and kilometre point, and its coordinates. What is unknown or ambiguous is absent. */
export const placeOf = perLedger((ledger): Place => {
  const text = placeText(ledger);
  const fix = ledger.decision("place.located")?.data;
  const point = fix
    ? {
        lat: fix.lat,
        lon: fix.lon,
        ...(typeof fix.accuracy_m === "number" && { accuracy_m: fix.accuracy_m }),
        ...(fix.view_centre && { view_centre: true }),
      }
    : (ifClear(pointIn, text) ?? ifClear(pointIn, summaryOf(ledger).place));
  return { ...point, ...ifClear(roadIn, text) };
});
