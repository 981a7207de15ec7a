import { expect, test } from "vitest";
import { Clock, localTime } from "../../src/log/clock";

const NOON = Date.parse("2026-03-01T12:00:00Z");
const MINUTE = 60_000;
const DAY = 86_400_000;

function deviceAt(wall: number) {
  const time = { wall, monotonic: 0 };
  const clock = new Clock({ wall: () => time.wall, monotonic: () => time.monotonic });
  const pass = (ms: number) => {
    time.wall += ms;
    time.monotonic += ms;
  };
  const hear = (serverTime: number, roundTrip = 0) => {
    const answered = clock.measure();
    pass(roundTrip);
    answered(serverTime);
  };
  return { clock, time, pass, hear };
}

test("a clock that is a day ahead is corrected by the first answer", () => {
  const { clock, hear } = deviceAt(NOON + DAY);
  hear(NOON);
  expect([clock.now(), clock.state.offsetMs]).toEqual([NOON, -DAY]);
});

test("a slow answer does not spoil a right clock", () => {
  const { clock, hear } = deviceAt(NOON);
  hear(NOON + 50, 18_000);
  expect(clock.state.offsetMs).toBe(0);
});

test("setting the clock back disturbs no timer", () => {
  const { clock, time, pass } = deviceAt(NOON);
  pass(5 * MINUTE);
  time.wall -= 60 * MINUTE;
  expect(clock.now()).toBe(NOON + 5 * MINUTE);
});

test("nor does time run backwards when the clock was set back with the app closed", () => {
  const reopened = deviceAt(NOON - DAY);
  reopened.clock.restore(deviceAt(NOON).clock.state);
  expect(reopened.clock.now()).toBe(NOON);
});

test("time asleep counts, though the monotonic clock stood still", () => {
  const { clock, time } = deviceAt(NOON);
  time.wall += 5 * MINUTE;
  expect(clock.now()).toBe(NOON + 5 * MINUTE);
});

test("stamps increase strictly on a stalled clock and across a small correction", () => {
  const { clock, hear } = deviceAt(NOON);
  const stamps = [clock.stamp(), clock.stamp()];
  hear(NOON - 5_000);
  expect([...stamps, clock.stamp()]).toEqual([NOON, NOON + 1, NOON + 2]);
});

test("a stamp made a day ahead does not drag on the ones after the correction", () => {
  const { clock, hear } = deviceAt(NOON + DAY);
  clock.stamp();
  hear(NOON);
  clock.follow(NOON + DAY);
  expect(clock.stamp()).toBe(NOON);
});

test.each([
  ["2026-10-25T00:30:00Z", 120, "2026-10-25T02:30:00.000+02:00"],
  ["2026-10-25T01:30:00Z", 60, "2026-10-25T02:30:00.000+01:00"],
  ["2026-10-25T01:30:00Z", 0, "2026-10-25T01:30:00.000+00:00"],
  ["2026-01-01T01:00:00Z", -210, "2025-12-31T21:30:00.000-03:30"],
])("%s at %i minutes east is %s", (instant, east, written) => {
  expect(localTime(Date.parse(instant), east)).toBe(written);
});
