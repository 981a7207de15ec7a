/** What the device knows of one server's copy of the logs: its epoch, and how far each has been read. */
import { type LogEvent, summarise } from "../scene";
import { type IncidentRow, type ServerRow, under, type Writing } from "./schema";
import { LOG_STORES, outboxEntry, putEvents, queueNew, rowOf, type Store } from "./store";
import type { IncidentSummary } from "./types";

/** The server that the app was installed from. */
export const HOME = "home";

export async function isCurrent(tx: Writing, server: string, epoch: string | null): Promise<boolean> {
  return (await tx.objectStore("servers").get(server))?.epoch === epoch;
}

/** A truck is given the scenes under way, and whatever has yet to reach home; not the device's history. */
async function concernsTrucks(tx: Writing, { id, marks }: IncidentRow): Promise<boolean> {
  return !summarise(marks).closed || (await tx.objectStore("outbox").count(under(HOME, id))) > 0;
}

/**
 * A truck's copy never displaces one that a server has already numbered, and its time of receipt is left
 * out: a computer with no network may have any time on its clock.
 */
async function worthTakingFromTruck(tx: Writing, incident: string, events: LogEvent[]): Promise<LogEvent[]> {
  const held = await Promise.all(events.map(({ id }) => tx.objectStore("events").get([incident, id])));
  return events
    .filter((_, index) => !held[index]?.seq)
    .map(({ received_at: _received, suspect_time: _suspect, ...event }) => event);
}

export class Replica {
  constructor(
    readonly store: Store,
    readonly server: string,
  ) {}

  get isHome(): boolean {
    return this.server === HOME;
  }

  async state(): Promise<ServerRow> {
    const row = await this.store.db.read(["servers"], (tx) => tx.objectStore("servers").get(this.server));
    return row ?? { id: this.server, epoch: null, lastSyncAt: null };
  }

  async cursors(): Promise<Map<string, number>> {
    const rows = await this.store.db.read(["cursors"], (tx) =>
      tx.objectStore("cursors").getAll(under(this.server)),
    );
    return new Map(rows.map(({ incident, seq }) => [incident, seq]));
  }

  /** Forgets what the server was believed to hold. Catching up then confirms what it still has. */
  async beginEpoch(epoch: string): Promise<void> {
    const { server } = this;
    await this.store.db.write(LOG_STORES, async (tx) => {
      const outbox = tx.objectStore("outbox");
      await tx.objectStore("servers").put({ id: server, epoch, lastSyncAt: null });
      await tx.objectStore("cursors").delete(under(server));
      for (const row of await tx.objectStore("incidents").getAll()) {
        if (!this.isHome && !(await concernsTrucks(tx, row))) continue;
        const incident = row.id;
        const queued = await outbox.getAll(under(server, incident));
        const kept = new Set(queued.filter(({ state }) => state !== "undeliverable").map(({ id }) => id));
        const events = await tx.objectStore("events").getAll(under(incident));
        const doubtful = events.filter(({ id }) => !kept.has(id));
        await Promise.all(
          doubtful.map((event) =>
            outbox.put({ ...outboxEntry(server, incident, event), state: "unconfirmed" }),
          ),
        );
      }
    });
  }

  async forget(): Promise<void> {
    const { server } = this;
    await this.store.db.write(["servers", "cursors", "outbox"], (tx) =>
      Promise.all([
        tx.objectStore("servers").delete(server),
        tx.objectStore("cursors").delete(under(server)),
        tx.objectStore("outbox").delete(under(server)),
      ]),
    );
  }

  /** The home server's listing is the one that counts. A truck's only adds the open incidents that it lacks. */
  async saveListing(incidents: IncidentSummary[], now: number): Promise<void> {
    const changed = await this.store.db.write(["incidents", "servers"], async (tx) => {
      const rows = tx.objectStore("incidents");
      const known = new Map((await rows.getAll()).map((row) => [row.id, row]));
      const news = incidents.filter((listed) =>
        this.isHome
          ? JSON.stringify(known.get(listed.id)?.listed) !== JSON.stringify(listed)
          : !listed.closed && !known.has(listed.id),
      );
      await Promise.all(
        news.map(async (listed) => rows.put({ ...(await rowOf(tx, listed.id)), listed, purged: false })),
      );
      for (const { id } of incidents) known.delete(id);
      // Of these the device never had more than the server's summary.
      const gone = this.isHome ? [...known.values()].filter((row) => !row.followed && !row.purged) : [];
      await Promise.all(gone.map(({ id }) => rows.delete(id)));
      const server = await tx.objectStore("servers").get(this.server);
      if (server) await tx.objectStore("servers").put({ ...server, lastSyncAt: now });
      return news.length + gone.length > 0;
    });
    if (changed) this.store.announce({ type: "incidents" });
  }

  /**
   * Keeps events that the server holds, and returns the cursor, or null if the epoch is not the known one.
   * A page leaves nothing out, so it moves the cursor to its end; a live entry moves it only if it is next.
   */
  async receive(epoch: string, incident: string, events: LogEvent[], page: boolean): Promise<number | null> {
    const { server, store } = this;
    const write = store.db.write(LOG_STORES, async (tx) => {
      if (!(await isCurrent(tx, server, epoch))) return null;
      if ((await rowOf(tx, incident)).purged) return { cursor: Infinity };
      const others = (await tx.objectStore("servers").getAllKeys()).filter((id) => id !== server);
      if (others.length > 0) await queueNew(tx, others, incident, events);
      const outbox = tx.objectStore("outbox");
      const queued = new Set((await outbox.getAllKeys(under(server, incident))).map((key) => key[2]));
      const confirmed = events.filter(({ id }) => queued.has(id));
      await Promise.all(confirmed.map(({ id }) => outbox.delete([server, incident, id])));
      let cursor = (await tx.objectStore("cursors").get([server, incident]))?.seq ?? 0;
      for (const { seq } of events) if (seq && (page ? seq > cursor : seq === cursor + 1)) cursor = seq;
      await tx.objectStore("cursors").put({ server, incident, seq: cursor });
      const taken = this.isHome ? events : await worthTakingFromTruck(tx, incident, events);
      const change = { incident, events: taken, row: await putEvents(tx, incident, taken) };
      return { cursor, change, outboxChanged: confirmed.length > 0 || others.length > 0 };
    });
    const stored = await write.catch((error) => {
      // A STOP must reach the screen even when there is no room to keep it.
      store.announce({ type: "events", incident, events });
      throw error;
    });
    if (!stored) return null;
    if (stored.change) store.announce({ type: "events", ...stored.change });
    if (stored.outboxChanged) store.announce({ type: "outbox" });
    return stored.cursor;
  }
}
