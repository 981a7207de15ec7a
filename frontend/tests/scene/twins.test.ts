import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { fold, Ledger } from "../../src/scene";
import { byPriority } from "../../src/scene/casualties";
import { chasesOf, dutiesOf } from "../../src/scene/duties";
import { rollCallOf } from "../../src/scene/people";
import { planTimers } from "../../src/scene/planTimer";
import { sentence } from "../../src/scene/sentences";
import { agendaOf } from "../../src/scene/steps";
import { unitsOf } from "../../src/scene/units";
import { swimsOf, teamOf } from "../../src/scene/water";
import { RULES } from "./cases";

const LOGS = 2000;

/** What the screens derive beyond the state. If one threw, it would do so on every device. */
function readAsTheScreensDo(ledger: Ledger): void {
  for (const derive of [byPriority, planTimers, unitsOf, swimsOf, teamOf]) derive(ledger);
  for (const entry of ledger.timeline) sentence(entry, ledger, "es");
  const now = Date.parse("2026-06-02T00:00:00Z");
  rollCallOf(ledger, now);
  chasesOf(ledger, "chief", now);
  dutiesOf(ledger, "crew");
  agendaOf(ledger, { service: "fire", role: "commander" });
}

test("Python and TypeScript fold disturbed logs into the same state", { timeout: 120_000 }, () => {
  const printed = execFileSync("python", ["-m", "tests.scene.mixtures", String(LOGS)], {
    cwd: new URL("../../..", import.meta.url),
    maxBuffer: 2 ** 28,
  });
  const folded = JSON.parse(printed.toString());
  expect(folded).toHaveLength(LOGS);
  for (const { events, state } of folded) {
    expect(JSON.parse(JSON.stringify(fold(events, RULES))), JSON.stringify(events)).toEqual(state);
    readAsTheScreensDo(new Ledger(events, RULES));
  }
});
