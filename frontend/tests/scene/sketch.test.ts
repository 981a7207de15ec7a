import { expect, test } from "vitest";
import { Ledger } from "../../src/scene";
import { onSketch, positions, sceneCentre } from "../../src/scene/sketch/positions";
import { eventsOf, RULES, readCases } from "./cases";

const CASES = readCases("positions.json");

test.each(CASES)("$name", (each) => {
  const found = positions(new Ledger(eventsOf(each.events), RULES));
  const wanted = Object.entries(each.positions).map(([item, [lat, lon]]) => ({
    item,
    lat: expect.closeTo(lat, 5),
    lon: expect.closeTo(lon, 5),
  }));
  expect(found).toMatchObject(wanted);
});

test("a point of the earth falls back on its place in the sketch", () => {
  const ledger = new Ledger(eventsOf(CASES[0].events), RULES);
  const back = positions(ledger).map((point) => onSketch(ledger, sceneCentre(ledger), 0, point));
  expect(back).toEqual([
    [expect.closeTo(-50), expect.closeTo(1.75)],
    [expect.closeTo(0), expect.closeTo(41.75)],
  ]);
});
