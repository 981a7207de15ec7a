import { expect, test } from "vitest";
import type { Client } from "../../src/log/client";
import { Listing } from "../../src/log/listing";

type Row = { id: string; last_seq: number; updated_at: string };
const row = (id: string, last_seq: number, updated_at: string): Row => ({ id, last_seq, updated_at });
const FIRST = [row("b", 2, "2026-02"), row("a", 5, "2026-01")];

/** Reads FIRST and then `rows`, and gives the second list and the requests that it took. */
async function readAgain(rows: Row[], epoch = "one") {
  let [held, heldEpoch] = [FIRST, "one"];
  const paths: string[] = [];
  const json = async (path: string) => {
    paths.push(path);
    return {
      incidents: held.filter(({ updated_at }) => updated_at >= (path.split("?since=")[1] ?? "")),
      epoch: heldEpoch,
      total_incidents: held.length,
      total_events: held.reduce((sum, { last_seq }) => sum + last_seq, 0),
    };
  };
  const listing = new Listing();
  const read = () => listing.read({ json } as unknown as Client, new AbortController().signal);
  await read();
  [held, heldEpoch] = [rows, epoch];
  return { incidents: (await read()).incidents, paths: paths.slice(1) };
}

test("a second list asks only for what has changed, and keeps the rest", async () => {
  const rows = [row("c", 1, "2026-04"), row("b", 3, "2026-03"), row("a", 5, "2026-01")];
  expect(await readAgain(rows)).toEqual({ incidents: rows, paths: ["incidents?since=2026-02"] });
});

test.each<[string, Row[], string?]>([
  ["a purge", [row("b", 2, "2026-02")]],
  ["an entry under a clock that was set back", [row("b", 2, "2026-02"), row("a", 6, "2025-12")]],
  ["a restore", [row("b", 2, "2026-02"), row("z", 5, "2026-01")], "two"],
])("after %s the whole list is read again", async (_, rows, epoch) => {
  expect(await readAgain(rows, epoch)).toEqual({
    incidents: rows,
    paths: ["incidents?since=2026-02", "incidents"],
  });
});
