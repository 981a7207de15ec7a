import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Ledger } from "../../src/scene";
import {
  attempt,
  formsOf,
  PlaceError,
  placeOf,
  placeText,
  readPlace,
  roadText,
} from "../../src/scene/places";
import { eventsOf, RULES, readCases } from "./cases";

const READ = readCases("places/read.json").cases;

test.each(READ)("reads $text", ({ text, place, cause, candidates = [] }) => {
  const found = attempt(() => readPlace(text));
  if (place) {
    const near = "lat" in place && { lat: expect.closeTo(place.lat, 5), lon: expect.closeTo(place.lon, 5) };
    expect(found).toEqual({ ...place, ...near });
  } else expect([found.cause, found.candidates]).toEqual([cause, candidates]);
});

test.each(readCases("places/forms.json").cases)("writes $lat $lon", ({ lat, lon, forms }) => {
  expect(formsOf(lat, lon)).toEqual(forms);
});

test.each(readCases("places/incident.json"))("$name", ({ events, place, text }) => {
  const ledger = new Ledger(eventsOf(events), RULES);
  expect(placeOf(ledger)).toEqual(place);
  if (text) expect(placeText(ledger)).toBe(text);
});

test("any text is a possible place or a refusal", () => {
  const piece = fc.oneof(
    fc.constantFrom(...READ.flatMap(({ text }) => text.split(" "))),
    fc.string({ maxLength: 4 }),
  );
  const property = fc.property(
    fc.array(piece, { maxLength: 7 }),
    fc.constantFrom(" ", "", ","),
    (pieces, gap) => {
      const found = attempt(() => readPlace(pieces.join(gap)));
      return (
        found instanceof PlaceError ||
        found.km < 2000 ||
        (Math.abs(found.lat) <= 90 && Math.abs(found.lon) <= 180)
      );
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("every form of every corner of Spain reads back within three metres", () => {
  for (let lat = 27.51; lat < 44; lat += 0.4997) {
    for (let lon = -18.3; lon < 4.5; lon += 0.83) {
      const { pilot, dms, utm, mgrs, geo } = formsOf(lat, lon);
      for (const text of [pilot, dms, utm, mgrs, geo]) {
        const place = readPlace(text);
        expect(Math.hypot(place.lat - lat, place.lon - lon), text).toBeLessThan(2.5e-5);
      }
    }
  }
});

test.each([
  [90, 0],
  [-90, 0],
  [0, 180],
  [0, -180],
  [83.99, 10],
  [-80, 10],
  [60, 4],
])("%d, %d has forms", (lat, lon) => {
  expect(readPlace(formsOf(lat, lon).pilot)).toEqual({ lat, lon });
});

test("a road is written with the language's decimal mark", () => {
  expect(roadText({ road: "N-340", km: 1110.5, direction: "Barcelona" })).toBe(
    "N-340 km 1110,5 sentido Barcelona",
  );
  expect(roadText({ road: "A-7", km: 10 }, "en")).toBe("A-7 km 10");
});
