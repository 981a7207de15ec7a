import { expect, test } from "vitest";
import { Ledger } from "../../src/scene";
import { callouts, tacticOf } from "../../src/scene/tactics/callouts";
import { search } from "../../src/scene/tactics/search";
import { callsOf, holdingOf, isPending, movesOf } from "../../src/scene/tactics/situation";
import { eventsOf, RULES, readCases } from "./cases";

const pack = RULES.euskadi;
const SHARED = readCases("tactics.json");

const scene = (code: string, ...events) =>
  new Ledger(eventsOf([{ kind: "tactic.set", data: { code } }, ...events]), RULES);
const victims = (n: number) =>
  Array.from({ length: n }, (_, v) => ({ kind: "victim.added", data: { victim: `v${v}` } }));
const answer = (field: string, data: object) => ({ kind: "tactic.answered", data: { field, ...data } });
const tick = (condition: string, holds = true) => ({ kind: "tactic.condition", data: { condition, holds } });
const call = (code: string, service: string, status: string) => ({
  kind: "tactic.mobilised",
  data: { code, phase: "automatic", service, status },
});
const declined = { kind: "tactic.declined", data: { code: "IMV", victims: 5 } };
const panel = { kind: "panel.read", data: { un: "1203" } };
const calls = (ledger: Ledger, code: string) => callsOf(ledger, pack, tacticOf(pack, code), "automatic");

test.each(Object.entries(SHARED.search))("%s finds %s", (text, code) => {
  expect(search(pack, text)[0]?.id ?? null).toBe(code);
});

test.each(SHARED.due)("$code with $holding", ({ code, phase, holding, services }) => {
  const due = callouts(pack, tacticOf(pack, code), phase, holding).filter((row) => row.due);
  expect(due.map(({ service }) => service.id)).toEqual(services);
});

test.each([
  ["TG1", [], []],
  ["TG1", victims(1), ["TG2"]],
  ["TG2", victims(4), []],
  ["TG2", victims(5), ["IMV"]],
  ["TG2", [answer("casualty-count", { text: "12 o más" })], ["IMV"]],
  ["TG2", [answer("casualty-count", { text: "no se sabe" })], []],
  ["TG2", [...victims(5), declined], []],
  ["TG2", [...victims(6), declined], ["IMV"]],
  ["TG1", [...victims(1), panel], ["TG2", "TPC1"]],
  ["TPC1", [answer("container-state", { option: "on-side" })], ["TPC2"]],
  ["TPC1", [answer("container-state", { option: "on-side" }), answer("load", { option: "leak" })], ["TPC3"]],
  ["TPC4", [answer("load", { option: "leak" })], []],
  ["IMV", victims(9), []],
])("%s, case %#, suggests its moves", (code, events, moves) => {
  expect(movesOf(scene(code, ...events)).map(({ to }) => to.id)).toEqual(moves);
});

test("a trapped victim ticks the occupants, until somebody says otherwise", () => {
  const trapped = { kind: "victim.trapped", data: { victim: "v", level: "mechanical" } };
  expect(holdingOf(scene("TG2", trapped)).has("occupants")).toBe(true);
  expect(holdingOf(scene("TG2", trapped, tick("occupants", false))).has("occupants")).toBe(false);
});

test("an unanswered call, and one made under the last tactic, are still to be made", () => {
  const made = [
    call("TG2", "sos", "notified"),
    call("TG2", "police", "unreachable"),
    call("TG1", "osakidetza", "notified"),
  ];
  const pending = calls(scene("TG2", ...made), "TG2").filter(isPending);
  expect(pending.map(({ service, earlier }) => [service.id, earlier?.data.code])).toEqual([
    ["police", undefined],
    ["osakidetza", "TG1"],
  ]);
});

test("a service with two rows is one call, with the tasks of the row that applies", () => {
  const airports = calls(scene("IMV", tick("off-airport")), "IMV").filter(
    ({ service }) => service.id === "airports",
  );
  expect(airports.map(({ due, tasks }) => [due, tasks.map(({ text }) => text.es)])).toEqual([
    [true, ["Gestiones propias"]],
  ]);
});
