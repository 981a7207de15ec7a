import { expect, test } from "vitest";
import { Ledger } from "../../src/scene";
import { planTimers, runningTimers, spentMs, stageOf } from "../../src/scene/planTimer";
import { eventsOf, RULES } from "./cases";

const MINUTE = 60_000;
const START = Date.parse("2026-06-01T10:00:00+02:00");
const at = (minutes: number) => new Date(START + minutes * MINUTE).toISOString();
const choose = (plan: string, minutes: number, more = {}) => ({
  kind: "plan.chosen",
  at: at(minutes),
  data: { victim: "v", plan },
  ...more,
});
const ledgerOf = (...events) => new Ledger(eventsOf(events), RULES);

test("Plan A warns in its last minute and is over at 20", () => {
  const [timer] = planTimers(ledgerOf(choose("a", 0)));
  const stages = [18.9, 19, 19.9, 20].map((minutes) => stageOf(timer, START + minutes * MINUTE));
  expect(stages).toEqual(["running", "ending", "ending", "overdue"]);
});

test("a clock behind the author's gives no negative time", () => {
  const [timer] = planTimers(ledgerOf(choose("b", 0)));
  expect(spentMs(timer, START - MINUTE)).toBe(0);
});

test("a change of plan starts its own time and keeps what was spent", () => {
  const [timer] = planTimers(ledgerOf(choose("a", 0), choose("b", 7, { replaces: ["e001"] })));
  expect(timer).toMatchObject({
    plan: "b",
    from: START + 7 * MINUTE,
    targetMs: 10 * MINUTE,
    firstFrom: START,
    earlier: [{ plan: "a", ms: 7 * MINUTE }],
  });
});

test("in a conflict the quicker plan runs, and settling on it does not restart it", () => {
  const apart = [choose("b", 0), choose("a", 1, { by: "chief2" })];
  const settled = choose("b", 5, { replaces: ["e001", "e002"] });
  for (const ledger of [ledgerOf(...apart), ledgerOf(...apart, settled)]) {
    expect(planTimers(ledger)).toMatchObject([{ plan: "b", from: START, earlier: [] }]);
  }
});

test("freeing the victim stops the timer, and so does closing the incident", () => {
  const freed = ledgerOf(choose("b", 0), { kind: "victim.freed", at: at(8), data: { victim: "v" } });
  const [timer] = planTimers(freed);
  expect([spentMs(timer, START + 60 * MINUTE), stageOf(timer, START + 60 * MINUTE)]).toEqual([
    8 * MINUTE,
    "done",
  ]);
  expect(runningTimers(freed)).toEqual([]);
  expect(runningTimers(ledgerOf(choose("b", 0), { kind: "incident.closed" }))).toEqual([]);
});
