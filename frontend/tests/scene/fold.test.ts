import * as fc from "fast-check";
import { expect, test } from "vitest";
import { fold, Ledger } from "../../src/scene";
import { sentence } from "../../src/scene/sentences";
import { eventsOf, foldCases, project, RULES } from "./cases";

const CASES = foldCases();

test.each(CASES)("$name", ({ events: short, expect: expected, says = {} }) => {
  const events = eventsOf(short);
  for (const order of expected ? [events, [...events.toReversed(), ...events]] : []) {
    expect(project(fold(order, RULES), expected)).toEqual(expected);
  }
  const ledger = new Ledger(events, RULES);
  for (const [id, forms] of Object.entries<object>(says)) {
    for (const [form, words] of Object.entries(forms)) {
      expect(
        sentence(ledger.get(id), ledger, form === "en" ? "en" : "es", { public: form === "public" }),
      ).toBe(words);
    }
  }
});

test("any order and any repetition give the same state", () => {
  const arrivals = fc.constantFrom(...CASES.map((each) => eventsOf(each.events))).chain((events) =>
    fc.subarray(events).chain((repeats) => {
      const all = [...events, ...repeats];
      return fc.tuple(fc.constant(events), fc.shuffledSubarray(all, { minLength: all.length }));
    }),
  );
  fc.assert(
    fc.property(arrivals, ([events, shuffled]) => {
      expect(fold(shuffled, RULES)).toEqual(fold(events, RULES));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("an entry that names itself many times still has a time", () => {
  const looped = { kind: "water.left", data: { swimmer: "N1", entries: Array(2000).fill("e001") } };
  const ledger = new Ledger(eventsOf([looped]), RULES);
  const [entry] = ledger.timeline;
  expect(ledger.timeOf(entry)).toBeCloseTo(entry.at, -3);
});
