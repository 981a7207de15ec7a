/** From what someone typed to the events that set the place. */
import type { Ledger } from "../../scene";
import { attempt, PlaceError, placeText, readPlace, roadText } from "../../scene/places";
import { lettered } from "../../scene/places/model";
import { pointIn, roadIn } from "../../scene/places/reader";
import { act } from "../../ui";

/** A candidate settles the road or the point. This keeps whichever of the two was already clear. */
export function settled(text: string, candidate: string): string {
  const [road, point] = [roadIn, pointIn].map((read) => {
    const found = attempt(() => read(text));
    return found instanceof PlaceError ? undefined : found;
  });
  const coordinates = point?.lat !== undefined && point.lon !== undefined && lettered([point.lat, point.lon]);
  return [road && roadText(road), candidate, coordinates].filter(Boolean).join(", ");
}

/** The logged text, while it can be read in several ways and nothing has settled it. */
export function openQuestion(ledger: Ledger): { text: string; error: PlaceError } | undefined {
  const text = placeText(ledger) ?? "";
  const errors = (ledger.decision("place.located") ? [roadIn] : [pointIn, roadIn]).map((read) =>
    attempt(() => read(text)),
  );
  const error = errors.find(
    (found): found is PlaceError => found instanceof PlaceError && found.candidates.length > 0,
  );
  return error && { text, error };
}

/** Coordinates alone leave the road as it was, and a road alone leaves the coordinates. True once saved. */
export async function savePlace(incident: string, text: string): Promise<boolean> {
  const found = attempt(() => readPlace(text));
  const { lat, lon, accuracy_m, view_centre, road } =
    found instanceof PlaceError ? ({} as ReturnType<typeof readPlace>) : found;
  if ((road || lat === undefined) && !(await act(incident, "place.described", { text: text.trim() })))
    return false;
  if (lat === undefined || lon === undefined) return true;
  const point = {
    lat,
    lon,
    ...(accuracy_m !== undefined && { accuracy_m }),
    ...(view_centre && { view_centre }),
  };
  return !!(await act(incident, "place.located", point));
}
