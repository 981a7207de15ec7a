/** Reads `tests/cases/fold`, whose format `tests/cases/README.md` gives. */

import { readdirSync, readFileSync } from "node:fs";
import type { LogEvent, Rulebook } from "../../src/scene";

const CASES = new URL("../../../tests/cases/", import.meta.url);
const START = Date.parse("2026-06-01T10:00:00+02:00");

export const readCases = (path: string) => JSON.parse(readFileSync(new URL(path, CASES), "utf8"));

const AUTHORS = readCases("authors.json");

/** The built-in packs, as `make generate` writes them. */
export const RULES: Rulebook = JSON.parse(
  readFileSync(new URL("../../.cache/packs.json", import.meta.url), "utf8"),
);

export const foldCases = () =>
  readdirSync(new URL("fold/", CASES)).flatMap((file) =>
    readCases(`fold/${file}`).map((each) => ({ ...each, name: `${file}: ${each.name}` })),
  );

/** Whole events from their short form. */
export const eventsOf = (events): LogEvent[] =>
  events.map(({ by = "chief", ...event }, place: number) => ({
    id: `e${String(place + 1).padStart(3, "0")}`,
    at: new Date(START + place * 60_000).toISOString(),
    data: {},
    device: by,
    ...AUTHORS[by],
    ...event,
  }));

const isObject = (value: unknown) => typeof value === "object" && value !== null && !Array.isArray(value);

/** The part of `actual` that `expected` speaks of. Lists, and an empty object, are compared whole. */
export function project(actual, expected) {
  if (isObject(expected) && Object.keys(expected).length && isObject(actual)) {
    return Object.fromEntries(
      Object.entries(expected).map(([key, value]) => [key, project(actual[key] ?? null, value)]),
    );
  }
  if (Array.isArray(expected) && Array.isArray(actual) && actual.length === expected.length) {
    return actual.map((each, place) => project(each, expected[place]));
  }
  return actual;
}
