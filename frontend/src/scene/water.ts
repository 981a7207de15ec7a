/** What the water screens read from the log: the team, who may enter, and who is in. */

import { satisfies } from "./checks";
import { type Entry, sameCallSign } from "./entries";
import { unmetChecks } from "./features/efi";
import { openEntries, waterList } from "./features/water";
import type { KindData } from "./kinds";
import type { Ledger } from "./ledger";
import { perLedger } from "./memo";
import { type Item, itemOf, type Listing } from "./packs";

export const MINUTE = 60_000;
export type Safeguard = KindData<"water.entered">["lacking"][number];

export interface Person {
  name: string;
  /** Absent for someone who was checked, or entered the water, without being given one. */
  role?: Item;
  swims: boolean;
  checks: Listing;
  unmet: Item[];
  failed: Item[];
}

export function personOf(ledger: Ledger, name: string): Person {
  const role = itemOf(
    waterList(ledger, "water_roles"),
    ledger.decision("water.role_assigned", name)?.data.role ?? "",
  );
  const list = String(role?.facts?.check ?? "efi_swimmer");
  const checks = waterList(ledger, list);
  const unmet = unmetChecks(ledger, name, checks.items);
  const failed = unmet.filter(({ id }) => ledger.decision("efi.checked", name, id)?.data.result === "fail");
  return { name, role, swims: list === "efi_swimmer", checks, unmet, failed };
}

/** In the order in which they joined, so that no row moves under a finger. */
export const teamOf = perLedger((ledger): Person[] => {
  const names = new Map<string, string>();
  for (const name of [
    ...ledger.of("water.role_assigned").map(({ data }) => data.person),
    ...[...ledger.of("efi.checked"), ...ledger.of("water.entered")].map(({ data }) => data.swimmer),
  ]) {
    if (!names.has(sameCallSign(name))) names.set(sameCallSign(name), name);
  }
  return [...names.values()]
    .filter((name) => ledger.decision("water.role_assigned", name)?.data.role !== "none")
    .map((name) => personOf(ledger, name));
});

export const unmetPreparations = (ledger: Ledger): Item[] =>
  waterList(ledger, "water_preparations").items.filter(
    (item) => !satisfies(item, ledger.decision("water.prepared", item.id)?.data.result),
  );

/** What stands between a person and the water. The check for the bank does not clear anyone to swim. */
export function lacking(ledger: Ledger, name: string): Safeguard[] {
  const lacks: Safeguard[] = [];
  if (unmetChecks(ledger, name).length) lacks.push("check");
  if (!ledger.decision("water.authorised")?.data.authorised) lacks.push("authorisation");
  if (unmetPreparations(ledger).length) lacks.push("preparations");
  return lacks;
}

/** The person's standing checks that carry no `since`, and so lapse only by being named. */
export const checksToLapse = (ledger: Ledger, name: string): string[] =>
  ledger
    .decisions("efi.checked")
    .filter(({ data }) => sameCallSign(data.swimmer) === sameCallSign(name))
    .flatMap(({ current }) => current.filter(({ data }) => !data.since).map(({ id }) => id));

export interface Swim {
  name: string;
  /** The earliest, when several devices recorded the same entry. */
  first: Entry<"water.entered">;
  entries: Entry<"water.entered">[];
  since: number;
  limitMinutes?: number;
  unready: boolean;
}

/** Who is in the water, the longest first. */
export const swimsOf = perLedger((ledger): Swim[] => {
  const swims = new Map<string, Swim>();
  for (const entry of openEntries(ledger).sort((a, b) => ledger.timeOf(a) - ledger.timeOf(b))) {
    const name = entry.data.swimmer;
    const limit = ledger.decision("water.limit_set", entry.id) ?? ledger.decision("water.limit_set", null);
    const swim = swims.get(sameCallSign(name)) ?? {
      name,
      first: entry,
      entries: [],
      since: ledger.timeOf(entry),
      limitMinutes: limit?.data.minutes,
      unready: false,
    };
    swim.entries.push(entry);
    swim.unready ||= ledger.deviationsOf(entry).length > 0;
    swims.set(sameCallSign(name), swim);
  }
  return [...swims.values()];
});

export const isOverdue = (swim: Swim, now: number): boolean =>
  swim.limitMinutes !== undefined && now - swim.since >= swim.limitMinutes * MINUTE;

export function lastSeenAt(ledger: Ledger): number | undefined {
  const seen = ledger.decision("water.last_seen_time");
  return seen && ledger.timeOf(seen.ruling) - seen.data.minutes_ago * MINUTE;
}
