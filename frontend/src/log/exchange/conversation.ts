/**
 * Two devices bringing each other up to date. Each keeps showing one bundle: what it holds, and what the
 * other lacked when it was last read. So there are no turns to get wrong: reading in any order converges.
 */
import type { LogEvent } from "../../scene";
import type { Device } from "../device";
import { LogError } from "../errors";
import { asAuthored, canonicalBytes, isSignedBy, signBytes } from "../signing";
import type { Membership } from "../types";
import { accept, maySee, membersIn, type Receipt } from "./accept";
import { BUNDLE_FORMAT, type Bundle, parseBundle } from "./bundle";
import { fingerprint, packInventory, unpackInventory } from "./inventory";

interface Peer {
  membership: Membership;
  holds: Map<string, Set<string>>;
  elsewhere: Set<string>;
}

export interface Offer {
  text: string;
  peer: Membership | null;
  topics: string[];
  /** How many events the bundle carries. */
  toGive: number;
  /** How many the other device has that this one lacks. */
  toGet: number;
  /** False until both have spoken of the same incidents. */
  compared: boolean;
  /** Events that cannot be passed on, because nobody could check who wrote them. */
  unprovable: number;
}

export class Conversation {
  private peer: Peer | null = null;
  private readonly refused = new Set<string>();
  private signed = { content: "", sig: "" };

  /** `incident` is null for someone who has just arrived, and will take whichever is shown. */
  constructor(
    private readonly device: Device,
    private readonly incident: string | null,
  ) {}

  /** With `everything`, the whole scene, for a device that cannot be read or for a file. */
  async offer(everything = false): Promise<Offer> {
    const { device, peer } = this;
    const { key, membership } = device.requireIdentity();
    if (!key) throw new LogError("cannot_sign", "This device joined without HTTPS, so it has no key.");
    const rejected = new Set(device.rejections.peek().map(({ event }) => event.id));
    const topics = this.topics();
    const tally = { toGet: 0, unprovable: 0, compared: peer !== null && topics.length > 0 };
    const given: LogEvent[] = [];
    const parts = [];
    for (const incident of topics) {
      const held = await device.store.events(incident);
      const authors = await device.store.authors(held.map((event) => event.device));
      // The signal may have gone between an event and its author's membership, which is the other half of the proof.
      const provable = held.filter((event) => event.sig && authors.has(event.device));
      const passable = new Set(provable.filter(({ id }) => !rejected.has(id)));
      const theirs = this.heldByPeer(incident);
      const events = [...passable].filter(({ id }) => everything || (theirs && !theirs.has(fingerprint(id))));
      const ours = new Set(held.map(({ id }) => fingerprint(id)));
      tally.toGet += [...(theirs ?? [])].filter((each) => !ours.has(each) && !this.refused.has(each)).length;
      tally.unprovable += held.length - provable.length;
      if (!theirs) tally.compared = false;
      for (const event of events) given.push(event);
      // In the order of writing, neighbours are alike and compress better.
      events.sort((a, b) => Date.parse(a.at) - Date.parse(b.at));
      // The other must neither wait for what cannot be passed on, nor keep offering what is already here.
      const listed = held.filter((event) => passable.has(event) || theirs?.has(fingerprint(event.id)));
      parts.push({
        incident,
        holds: packInventory(listed.map(({ id }) => id)),
        events: events.map(asAuthored),
      });
    }
    const authors = await device.store.membershipsOf(given);
    const bundle: Bundle = {
      format: BUNDLE_FORMAT,
      version: 1,
      from: membership.device,
      memberships: [membership, ...authors.filter((each) => each.device !== membership.device)],
      parts,
      elsewhere: packInventory(this.otherIncidents(topics)),
    };
    const text = JSON.stringify({ ...bundle, sig: await this.signature(key, bundle) });
    return { text, peer: peer?.membership ?? null, topics, toGive: given.length, ...tally };
  }

  /** Takes in another device's code. Null for this device's own, seen in a reflection. */
  async hear(text: string): Promise<Receipt | null> {
    const { device } = this;
    const me = device.requireIdentity().membership;
    const bundle = parseBundle(text);
    if (bundle.from === me.device) return null;
    const members = await membersIn(device, bundle);
    const sender = members.get(bundle.from ?? "");
    if (!sender) throw new LogError("stranger", "That device has not joined this server.");
    if (!(await isSignedBy(sender.public_key, bundle)))
      throw new LogError("damaged_bundle", "The bundle was changed on its way.");
    if ((await device.store.authors([sender.device])).get(sender.device)?.revoked) {
      throw new LogError("sender_revoked", "That device has been revoked.");
    }
    const receipt = await accept(device, bundle, members);
    const shared = (incident: string) => [me, sender].every((each) => maySee(device, each, incident));
    const named = [...bundle.parts.map(({ incident }) => incident), ...this.ownTopics()];
    if (named.length > 0 && !named.some(shared))
      throw new LogError("other_incident", "One of the two devices is a guest of another incident.");
    for (const { id } of receipt.refused) if (id) this.refused.add(fingerprint(id));
    const parts = bundle.parts.filter(({ incident }) => shared(incident));
    this.peer = {
      membership: sender,
      holds: new Map(parts.map(({ incident, holds }) => [incident, unpackInventory(holds ?? "")])),
      elsewhere: unpackInventory(bundle.elsewhere ?? ""),
    };
    // It can be given orders from now on, even if it has written nothing yet.
    for (const incident of this.topics()) await device.store.addMembers(incident, [sender]);
    return receipt;
  }

  /** This device's incident and the other's: two crews may each have opened one for the same accident. */
  private topics(): string[] {
    const { device, peer } = this;
    const theirs = [...(peer?.holds.keys() ?? [])].flatMap((incident) => device.incidents.groupOf(incident));
    const all = [...new Set([...this.ownTopics(), ...theirs])].sort();
    return all.filter((incident) => !peer || maySee(device, peer.membership, incident));
  }

  private ownTopics(): string[] {
    return this.incident ? this.device.incidents.groupOf(this.incident) : [];
  }

  /** Undefined while it is not known. */
  private heldByPeer(incident: string): Set<string> | undefined {
    if (!this.peer) return undefined;
    return (
      this.peer.holds.get(incident) ??
      (this.peer.elsewhere.has(fingerprint(incident)) ? undefined : new Set())
    );
  }

  private otherIncidents(topics: string[]): string[] {
    const { incidents } = this.device;
    const open = incidents.list.peek().filter(({ id, closed }) => !closed && incidents.isFollowed(id));
    return open.map(({ id }) => id).filter((id) => !topics.includes(id));
  }

  /** Signing twice gives two signatures, and a reader would have to start again on the new frames. */
  private async signature(key: CryptoKey, bundle: Bundle): Promise<string> {
    const content = JSON.stringify(bundle);
    if (content !== this.signed.content)
      this.signed = { content, sig: await signBytes(key, canonicalBytes(bundle)) };
    return this.signed.sig;
  }
}
