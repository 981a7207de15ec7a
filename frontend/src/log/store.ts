/** The device's copy of every incident: what is true whichever server, or none, is in reach. */
import { type LogEvent, SUMMARY_KINDS } from "../scene";
import type { Database } from "./database";
import { LogError } from "./errors";
import {
  type Author,
  type IncidentRow,
  type OutboxEntry,
  type StoreName,
  under,
  type Writing,
} from "./schema";
import type { Membership } from "./types";

/** What was just written. It is plain data, so that other tabs can be told the same. */
export type Change =
  | { type: "events"; incident: string; events: LogEvent[]; row?: IncidentRow }
  | { type: "members"; incident: string; members: Membership[] }
  | { type: "purged"; incident: string }
  | { type: "outbox" | "incidents" | "packs" | "identity" | "clock" | "trucks" };

export const LOG_STORES: StoreName[] = ["events", "incidents", "outbox", "servers", "cursors", "settings"];

export function outboxEntry(server: string, incident: string, event: LogEvent): OutboxEntry {
  return { server, incident, id: event.id, state: "waiting", at: Date.parse(event.at) || 0 };
}

export async function rowOf(tx: Writing, id: string): Promise<IncidentRow> {
  return (await tx.objectStore("incidents").get(id)) ?? { id, marks: [], followed: false };
}

/** Writes events over any earlier copies, and brings their incident's row up to date. */
export async function putEvents(tx: Writing, incident: string, events: LogEvent[]): Promise<IncidentRow> {
  return putEventsIn(tx, await rowOf(tx, incident), events);
}

async function putEventsIn(tx: Writing, row: IncidentRow, events: LogEvent[]): Promise<IncidentRow> {
  const marks = new Map(row.marks.map((event) => [event.id, event]));
  for (const event of events) {
    if (SUMMARY_KINDS.has(event.kind)) marks.set(event.id, event);
    const time = event.received_at ?? event.at;
    if (!row.updatedAt || Date.parse(time) > Date.parse(row.updatedAt)) row.updatedAt = time;
    row.lastSeq = Math.max(row.lastSeq ?? 0, event.seq ?? 0);
  }
  const updated = { ...row, marks: [...marks.values()], followed: true };
  await Promise.all([
    tx.objectStore("incidents").put(updated),
    ...events.map((event) => tx.objectStore("events").put(event, [row.id, event.id])),
  ]);
  return updated;
}

async function notHeld(tx: Writing, incident: string, events: LogEvent[]): Promise<LogEvent[]> {
  const held = await Promise.all(events.map(({ id }) => tx.objectStore("events").getKey([incident, id])));
  return events.filter((_, index) => !held[index]);
}

async function enqueue(tx: Writing, servers: string[], incident: string, events: LogEvent[]): Promise<void> {
  const entries = servers.flatMap((server) => events.map((event) => outboxEntry(server, incident, event)));
  await Promise.all(entries.map((entry) => tx.objectStore("outbox").put(entry)));
}

/** Queues for these servers the events that are new to the device. */
export async function queueNew(
  tx: Writing,
  servers: string[],
  incident: string,
  events: LogEvent[],
): Promise<void> {
  await enqueue(tx, servers, incident, await notHeld(tx, incident, events));
}

export class Store {
  private readonly listeners = new Set<(change: Change) => void>();

  constructor(readonly db: Database) {}

  subscribe(listener: (change: Change) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  announce(change: Change): void {
    for (const listener of this.listeners) listener(change);
  }

  /** Keeps events that no server gave us, made here or handed over, and queues them for every server. */
  async add(
    incident: string,
    events: LogEvent[],
    alsoWrite?: (tx: Writing) => Promise<unknown>,
  ): Promise<void> {
    const change = await this.db.write(LOG_STORES, async (tx): Promise<Change | null> => {
      // Each wait is a round trip to the browser's storage process, so requests go together.
      const [before, servers, fresh] = await Promise.all([
        rowOf(tx, incident),
        tx.objectStore("servers").getAllKeys(),
        notHeld(tx, incident, events),
      ]);
      if (before.purged) return null;
      const [row] = await Promise.all([
        putEventsIn(tx, before, fresh),
        enqueue(tx, servers, incident, fresh),
        alsoWrite?.(tx),
      ]);
      return { type: "events", incident, events: fresh, row };
    });
    if (!change) throw new LogError("incident_purged", "The server has purged this incident.");
    this.announce(change);
    this.announce({ type: "outbox" });
  }

  events(incident: string): Promise<LogEvent[]> {
    return this.db.read(["events"], (tx) => tx.objectStore("events").getAll(under(incident)));
  }

  incidents(): Promise<IncidentRow[]> {
    return this.db.read(["incidents"], (tx) => tx.objectStore("incidents").getAll());
  }

  /** Asks for an incident's log to be downloaded and kept. */
  async follow(incident: string): Promise<void> {
    await this.db.write(["incidents"], async (tx) =>
      tx.objectStore("incidents").put({ ...(await rowOf(tx, incident)), followed: true }),
    );
    this.announce({ type: "incidents" });
  }

  members(incident: string): Promise<Membership[] | undefined> {
    return this.db.read(["members"], (tx) => tx.objectStore("members").get(incident));
  }

  /** Adds to an incident's members. Nobody is dropped: a server may not have heard of all who are there. */
  async addMembers(incident: string, added: Membership[], revoked: string[] = []): Promise<void> {
    const known = await this.authors(added.map(({ device }) => device));
    const listed = new Set((await this.members(incident))?.map(({ device }) => device));
    const news = added.filter(
      ({ device }) => !listed.has(device) || (revoked.includes(device) && !known.get(device)?.revoked),
    );
    if (news.length === 0) return;
    const members = await this.db.write(["members", "authors", "incidents"], async (tx) => {
      if ((await rowOf(tx, incident)).purged) return [];
      const before = (await tx.objectStore("members").get(incident)) ?? [];
      const members = [...new Map([...before, ...news].map((each) => [each.device, each])).values()];
      const authors = news.map((membership) => ({
        membership,
        revoked: revoked.includes(membership.device) || Boolean(known.get(membership.device)?.revoked),
      }));
      await Promise.all(authors.map((author) => tx.objectStore("authors").put(author)));
      await tx.objectStore("members").put(members, incident);
      return members;
    });
    this.announce({ type: "members", incident, members });
  }

  /** Those of these devices that are known, by id. */
  async authors(devices: Iterable<string>): Promise<Map<string, Author>> {
    const ids = [...new Set(devices)];
    const found = await this.db.read(["authors"], (tx) =>
      Promise.all(ids.map((id) => tx.objectStore("authors").get(id))),
    );
    return new Map(found.flatMap((author) => (author ? [[author.membership.device, author]] : [])));
  }

  /** The memberships that prove who wrote these events. */
  async membershipsOf(events: readonly LogEvent[]): Promise<Membership[]> {
    const authors = await this.authors(events.map(({ device }) => device));
    return [...authors.values()].map(({ membership }) => membership);
  }
}
