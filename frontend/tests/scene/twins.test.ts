import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { fold } from "../../src/scene";
import { RULES } from "./cases";

const LOGS = 2000;

test("Python and TypeScript fold disturbed logs into the same state", { timeout: 120_000 }, () => {
  const printed = execFileSync("python", ["-m", "tests.scene.mixtures", String(LOGS)], {
    cwd: new URL("../../..", import.meta.url),
    maxBuffer: 2 ** 28,
  });
  const folded = JSON.parse(printed.toString());
  expect(folded).toHaveLength(LOGS);
  for (const { events, state } of folded) {
    expect(JSON.parse(JSON.stringify(fold(events, RULES))), JSON.stringify(events)).toEqual(state);
  }
});
