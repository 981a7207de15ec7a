/** Takes in a bundle: whatever proves to be its author's is kept, shown, and queued for the server. */
import type { LogEvent } from "../../scene";
import type { Device } from "../device";
import type { Membership } from "../types";
import type { Bundle } from "./bundle";
import { attributed, genuine, isWellFormed, type Refusal } from "./verify";

export interface Receipt {
  /** How many events were new to this device, by incident. */
  added: Map<string, number>;
  refused: { id: string | undefined; reason: Refusal }[];
}

interface Checked {
  incident: string;
  event: LogEvent;
  author: Membership;
}

export function maySee(device: Device, member: Membership, incident: string): boolean {
  return !member.incident || device.incidents.groupOf(member.incident).includes(incident);
}

/** The bundle's genuine memberships, and those that the device knew of the authors that it names. */
export async function membersIn(device: Device, bundle: Bundle): Promise<Map<string, Membership>> {
  const known = await device.store.membershipsOf(
    bundle.parts.flatMap(({ events }) => events.filter(isWellFormed)),
  );
  const given = await genuine(bundle.memberships, device.serverKeys());
  return new Map([...known.map((each) => [each.device, each] as const), ...given]);
}

export async function accept(
  device: Device,
  bundle: Bundle,
  members: Map<string, Membership>,
): Promise<Receipt> {
  const me = device.requireIdentity().membership;
  const receipt: Receipt = { added: new Map(), refused: [] };
  let pending = await check(device, bundle, members, receipt);
  // A join in the bundle may be what admits a guest to the rest of it, so go round until nothing more gets in.
  for (;;) {
    const admitted = new Set(pending.filter((each) => isAdmissible(device, me, each)));
    if (admitted.size === 0) break;
    for (const incident of new Set([...admitted].map((each) => each.incident))) {
      const own = [...admitted].filter((each) => each.incident === incident);
      await device.store.addMembers(incident, [...new Set(own.map(({ author }) => author))]);
      await device.store.add(
        incident,
        own.map(({ event }) => event),
      );
      receipt.added.set(incident, (receipt.added.get(incident) ?? 0) + own.length);
    }
    pending = pending.filter((each) => !admitted.has(each));
  }
  for (const { event } of pending) receipt.refused.push({ id: event.id, reason: "forbidden" });
  return receipt;
}

function isAdmissible(device: Device, me: Membership, { incident, event, author }: Checked): boolean {
  if (!maySee(device, author, incident)) return false;
  if (event.kind !== "incident.joined") return maySee(device, me, incident);
  // Otherwise a guest could let itself into any incident, by joining its own to it.
  const into = String((event.data as { into?: unknown }).into);
  return maySee(device, author, into) && [incident, into].some((each) => maySee(device, me, each));
}

/** The events that are new here and are what they claim to be. What the device holds is never overwritten. */
async function check(device: Device, bundle: Bundle, members: Map<string, Membership>, { refused }: Receipt) {
  const checked: Checked[] = [];
  for (const { incident, events } of bundle.parts) {
    if (device.incidents.purged().includes(incident)) {
      for (const event of events.filter(isWellFormed))
        refused.push({ id: event.id, reason: "incident_purged" });
      continue;
    }
    const held = new Set((await device.store.events(incident)).map(({ id }) => id.toLowerCase()));
    const wellFormed = events.filter(isWellFormed);
    for (let count = wellFormed.length; count < events.length; count++)
      refused.push({ id: undefined, reason: "invalid_event" });
    const fresh = wellFormed.filter(({ id }) => !held.has(id.toLowerCase()));
    const verdicts = await Promise.all(
      fresh.map((event) => attributed(incident, event, members.get(event.device))),
    );
    const known = await device.store.authors(fresh.map((event) => event.device));
    for (const [index, verdict] of verdicts.entries()) {
      if (typeof verdict === "string") refused.push({ id: fresh[index]?.id, reason: verdict });
      // Only a server knows when it was revoked, and so which of its events still stand.
      else if (known.get(verdict.device)?.revoked) refused.push({ id: verdict.id, reason: "author_revoked" });
      else if (!held.has(verdict.id.toLowerCase())) {
        held.add(verdict.id.toLowerCase());
        checked.push({ incident, event: verdict, author: members.get(verdict.device) as Membership });
      }
    }
  }
  return checked;
}
