/** Who is at the scene, who is in the hot zone, and who has answered the roll call. */

import type { Decision } from "./decisions";
import { type AnyEntry, type Entry, isCallOut, type LogEvent, type Service, sameCallSign } from "./entries";
import { authorsOf } from "./features/orders";
import type { Ledger } from "./ledger";
import { perLedger, resumable } from "./memo";

export type Whereabouts = Entry<"person.checked">["data"]["where"];

export interface Person {
  callSign: string;
  service: Service | null;
  where: Whereabouts;
  hasDevice: boolean;
  /** When they entered the hot zone, while they are in it. */
  hotSince?: number;
}

export interface RollCall {
  started: Entry<"rollcall.started">;
  round: number;
  roundStart: number;
  nextRound?: number;
  missing: Person[];
  safe: { person: Person; answer: AnyEntry }[];
}

/** A second scan or a settled conflict says "hot" again, and must not restart the clock. */
function enteredAt({ current, history }: Decision<"person.checked">, ledger: Ledger): number {
  const inside = new Set<AnyEntry | undefined>(history.filter((entry) => entry.data.where === "hot"));
  const stay = new Set<AnyEntry>(current.filter((entry) => inside.has(entry)));
  for (const entry of stay)
    for (const earlier of (entry.event.replaces ?? []).map((id) => ledger.get(id)))
      if (earlier && inside.has(earlier)) stay.add(earlier);
  return Math.min(...[...stay].map((entry) => ledger.timeOf(entry)));
}

/** An admin may open an incident only to look at it, from anywhere. */
const showsPresence = (event: LogEvent): boolean =>
  !isCallOut(event) && !(event.kind === "unit.joined" && event.role === "admin");

const workingDevices = resumable<ReadonlySet<string>>(new Set(), (before, added) => {
  const devices = new Set(before);
  for (const { event } of added) if (showsPresence(event)) devices.add(event.device);
  return devices;
});

/** By call sign. A device that has written in the log is checked in by that alone, unless it is a dispatcher's. */
export const peopleOf = perLedger((ledger): readonly Person[] => {
  const people = new Map<string, Person>();
  const working = workingDevices(ledger);
  for (const { device, call_sign, service, role } of authorsOf(ledger).values())
    if (role !== "dispatcher" && working.has(device))
      people.set(sameCallSign(call_sign), { callSign: call_sign, service, where: "scene", hasDevice: true });
  for (const decision of ledger.decisions("person.checked")) {
    const { person, where } = decision.data;
    const known = people.get(sameCallSign(person));
    people.set(sameCallSign(person), {
      callSign: known?.callSign ?? person.trim(),
      service:
        known?.service ?? decision.history.findLast((entry) => entry.data.service)?.data.service ?? null,
      where,
      hasDevice: Boolean(known),
      hotSince: where === "hot" ? enteredAt(decision, ledger) : undefined,
    });
  }
  return [...people.values()].sort((a, b) => a.callSign.localeCompare(b.callSign, "es", { numeric: true }));
});

export const inHotZone = (ledger: Ledger): Person[] =>
  peopleOf(ledger).filter(({ where }) => where === "hot");

export const personOf = (ledger: Ledger, callSign: string): Person | undefined =>
  peopleOf(ledger).find((person) => sameCallSign(person.callSign) === sameCallSign(callSign));

/** Whoever has been in the hot zone for longer than the commander allowed. */
export function dueForRelief(ledger: Ledger, now: number): Person[] {
  const limit = (ledger.decision("people.relief_set")?.data.after_min ?? Infinity) * 60_000;
  return inHotZone(ledger).filter(({ hotSince = now }) => now - hotSince >= limit);
}

/** The roll call under way. An answer counts for its own round only, so a wrong clock leaves someone missing. */
export function rollCallOf(ledger: Ledger, now: number): RollCall | undefined {
  const ended = new Set(ledger.of("rollcall.ended").map((entry) => ledger.get(entry.data.rollcall)));
  const started = ledger.decision("rollcall.started")?.current.findLast((entry) => !ended.has(entry));
  if (!started || ledger.of("incident.closed").length) return undefined;
  const [start, every] = [ledger.timeOf(started), (started.data.every_min ?? 0) * 60_000];
  const round = every ? Math.max(0, Math.floor((now - start) / every)) + 1 : 1;
  const answers = new Map(
    ledger
      .of("rollcall.answered")
      .filter(({ data }) => data.round === round && ledger.get(data.rollcall) === started)
      .map((entry) => [sameCallSign(entry.data.person), entry]),
  );
  const call: RollCall = {
    started,
    round,
    roundStart: start + (round - 1) * every,
    nextRound: every ? start + round * every : undefined,
    missing: [],
    safe: [],
  };
  for (const person of peopleOf(ledger)) {
    const answer = answers.get(sameCallSign(person.callSign));
    if (answer) call.safe.push({ person, answer });
    else if (person.where !== "left") call.missing.push(person);
  }
  return call;
}
