import { perLedger } from "../memo";
import { openingPlace, placeText } from "../summary";
import { attempt, type Place, PlaceError } from "./model";
import { pointIn, roadIn } from "./reader";

function ifClear(read: (text: string) => Place | undefined, text: string | null): Place | undefined {
  const result = attempt(() => read(text ?? ""));
  return result instanceof PlaceError ? undefined : result;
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
    : (ifClear(pointIn, text) ?? ifClear(pointIn, openingPlace(ledger)));
  return { ...point, ...ifClear(roadIn, text) };
});
