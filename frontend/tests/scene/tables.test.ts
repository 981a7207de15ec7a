import { expect, test } from "vitest";
import { decide, holds } from "../../src/scene/tables";
import { readCases } from "./cases";

test.each(readCases("conditions.json"))("$name", (each) => {
  expect(holds(each.when, each.facts)).toBe(each.holds);
});

test("the first row that applies decides", () => {
  const rows = [{ when: { a: 1 } }, { when: { b: 1 } }];
  expect(decide({ rows }, { a: 1, b: 1 })).toBe(rows[0]);
  expect(decide({ rows }, { b: 1 })).toBe(rows[1]);
  expect(decide({ rows }, {})).toBeUndefined();
});
