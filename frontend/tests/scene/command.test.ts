import { describe, expect, test } from "vitest";
import { Ledger } from "../../src/scene";
import { badgeText, readBadge } from "../../src/scene/badge";
import { outlivesClosing } from "../../src/scene/danger";
import { overdueOrders } from "../../src/scene/overdue";
import { dueForRelief, peopleOf, personOf, rollCallOf } from "../../src/scene/people";
import { unitsOf } from "../../src/scene/units";
import { eventsOf, RULES, readCases } from "./cases";

const START = Date.parse("2026-06-01T10:00:00+02:00");
const minute = (n: number) => START + n * 60_000;
const ledgerOf = (events) => new Ledger(eventsOf(events), RULES);
const names = (people) => people?.map((person) => person.callSign);
const check = (person, where, more = {}) => ({ kind: "person.checked", data: { person, where }, ...more });

describe("overdue orders", () => {
  for (const { name, events, overdue } of readCases("overdue.json"))
    test(name, () => {
      for (const [seconds, expected] of Object.entries(overdue)) {
        const found = overdueOrders(ledgerOf(events), START + Number(seconds) * 1000);
        expect(found.map((item) => [item.order.entry.id, item.addressee, item.reason])).toEqual(expected);
      }
    });
});

test.each([
  [{ kind: "stop.called" }, true],
  [{ kind: "evacuation.called" }, true],
  [{ kind: "water.entered", data: { swimmer: "Nadador 1" } }, true],
  [{ kind: "note.added", data: { text: "Nota" } }, false],
])("after %j, a closed incident still raises alarms: %s", (event, expected) => {
  expect(outlivesClosing(ledgerOf([event, { kind: "incident.closed", by: "crew" }]))).toBe(expected);
});

describe("a badge", () => {
  test("has a fixed format, since printed ones last", () => {
    expect(badgeText({ call_sign: "Bombero 3", service: "fire" })).toBe(
      "fieldapp:badge?v=1&service=fire&call_sign=Bombero+3",
    );
  });
  test.each(["Núñez & l·l=1", "B+1 #2?", "🚒 7"])("carries %s", (call_sign) => {
    expect(readBadge(badgeText({ call_sign, service: "water" }))).toEqual({ call_sign, service: "water" });
  });
  test.each(["", "https://example.org/#/join/ABCD", "fieldapp:badge?call_sign=+"])("is not %j", (text) => {
    expect(readBadge(text)).toBeNull();
  });
  test("of a later version still names its holder", () => {
    expect(readBadge("fieldapp:badge?v=2&service=army&call_sign=UME+1&rank=3")).toEqual({
      call_sign: "UME 1",
      service: "other",
    });
  });
});

describe("people", () => {
  test("are the devices at the scene and whoever was checked in, once each", () => {
    const ledger = ledgerOf([
      { kind: "unit.joined", by: "dispatcher" },
      check("Grúa 1", "scene"),
      check(" cabo 1", "hot"),
    ]);
    expect(peopleOf(ledger)).toMatchObject([
      { callSign: "Cabo 1", where: "hot", hasDevice: true },
      { callSign: "Grúa 1", where: "scene", hasDevice: false },
    ]);
  });
  test("include an admin who works, and none who only looks", () => {
    const looks = { kind: "unit.joined", role: "admin" };
    expect(names(peopleOf(ledgerOf([looks])))).toEqual([]);
    const works = { kind: "zone.declared", role: "admin", data: { safe: true } };
    expect(names(peopleOf(ledgerOf([looks, works])))).toEqual(["Cabo 1"]);
  });
  test("stay inside, on the same clock, through a conflict and its settling", () => {
    const events = [check("B", "hot"), check("B", "left", { by: "crew" })];
    expect(personOf(ledgerOf(events), "b")?.hotSince).toBe(minute(0));
    events.push(check("B", "hot", { replaces: ["e001", "e002"] }));
    expect(personOf(ledgerOf(events), "b")?.hotSince).toBe(minute(0));
  });
  test("are due for relief by their latest stay", () => {
    const ledger = ledgerOf([
      check("B", "hot"),
      check("B", "scene", { replaces: ["e001"] }),
      check("B", "hot", { replaces: ["e002"] }),
      { kind: "people.relief_set", data: { after_min: 10 } },
    ]);
    expect(names(dueForRelief(ledger, minute(11)))).toEqual([]);
    expect(names(dueForRelief(ledger, minute(12)))).toEqual(["B"]);
  });
});

describe("a roll call", () => {
  const answer = (person, round) => ({
    kind: "rollcall.answered",
    data: { rollcall: "e001", person, round },
  });
  const events = [
    { kind: "rollcall.started", data: { every_min: 10 } },
    check("Gone", "left"),
    check("Grúa 1", "scene"),
    answer("cabo 1", 1),
    answer("Grúa 1", 145),
  ];
  test("misses neither who has left nor who answered, and trusts no wrong clock", () => {
    expect(names(rollCallOf(ledgerOf(events), minute(9))?.missing)).toEqual(["Grúa 1"]);
  });
  test("asks everyone again in each round", () => {
    const call = rollCallOf(ledgerOf(events), minute(10));
    expect([call?.round, names(call?.missing)]).toEqual([2, ["Cabo 1", "Grúa 1"]]);
  });
  test("stops when it is ended", () => {
    const ended = [...events, { kind: "rollcall.ended", data: { rollcall: "e001" } }];
    expect(rollCallOf(ledgerOf(ended), minute(10))).toBeUndefined();
  });
});

describe("a unit's times", () => {
  const timesAfter = (...statuses) => {
    const events = statuses.map((status, n) => ({
      kind: "unit.status_set",
      at: new Date(minute(n)).toISOString(),
      data: { unit: "BUP-7", status },
    }));
    return unitsOf(ledgerOf(events))[0].times;
  };
  test("keep the first of two taps on one status", () => {
    expect(timesAfter("en_route", "on_scene", "on_scene")).toEqual({
      en_route: minute(0),
      on_scene: minute(1),
    });
  });
  test("lose a status that was set too early", () => {
    expect(timesAfter("en_route", "on_scene", "en_route")).toEqual({ en_route: minute(0) });
  });
  test("start afresh with a second turnout", () => {
    expect(timesAfter("en_route", "on_scene", "at_station", "en_route")).toEqual({ en_route: minute(3) });
  });
});
