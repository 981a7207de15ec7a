import { expect, test } from "vitest";
import { readPanel } from "../../src/scene/dangerousGoods";
import { project, RULES, readCases } from "./cases";

test.each(readCases("panels.json"))("$name", ({ hazard, un, expect: expected }) => {
  expect(project(readPanel({ hazard: hazard || null, un: un || null }, RULES), expected)).toEqual(expected);
});
