/** What the device knows of one server's copy of the logs: its epoch, and how far each has been read. */
import type { LogEvent } from "../scene";
import { type ServerRow, under, type Writing } from "./schema";
import { LOG_STORES, outboxEntry, putEvents, queueNew, rowOf, type Store } from "./store";
import type { IncidentSummary } from "./types";

/** The server that the app was installed from. */
export const HOME = "home";

export async function isCurrent(tx: Writing, server: string, epoch: string | null): Promise<boolean> {
  return (await tx.objectStore("servers").get(server))?.epoch === epoch;
}

export class Replica {
  constructor(
    readonly store: Store,
    readonly server: string,
  ) {}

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
      for (const incident of await tx.objectStore("incidents").getAllKeys()) {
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

  async saveListing(incidents: IncidentSummary[], now: number): Promise<void> {
    const changed = await this.store.db.write(["incidents", "servers"], async (tx) => {
      const rows = tx.objectStore("incidents");
      const known = new Map((await rows.getAll()).map((row) => [row.id, JSON.stringify(row.listed)]));
      const news = incidents.filter((listed) => known.get(listed.id) !== JSON.stringify(listed));
      await Promise.all(news.map(async (listed) => rows.put({ ...(await rowOf(tx, listed.id)), listed })));
      const server = await tx.objectStore("servers").get(this.server);
      if (server) await tx.objectStore("servers").put({ ...server, lastSyncAt: now });
      return news.length > 0;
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
      const others = (await tx.objectStore("servers").getAllKeys()).filter((id) => id !== server);
      if (others.length > 0) await queueNew(tx, others, incident, events);
      const outbox = tx.objectStore("outbox");
      const queued = new Set((await outbox.getAllKeys(under(server, incident))).map((key) => key[2]));
      const confirmed = events.filter(({ id }) => queued.has(id));
      await Promise.all(confirmed.map(({ id }) => outbox.delete([server, incident, id])));
      let cursor = (await tx.objectStore("cursors").get([server, incident]))?.seq ?? 0;
      for (const { seq } of events) if (seq && (page ? seq > cursor : seq === cursor + 1)) cursor = seq;
      await tx.objectStore("cursors").put({ server, incident, seq: cursor });
      const row = await putEvents(tx, incident, events);
      return { cursor, row, outboxChanged: confirmed.length > 0 || others.length > 0 };
    });
    const stored = await write.catch((error) => {
      // A STOP must reach the screen even when there is no room to keep it.
      store.announce({ type: "events", incident, events });
      throw error;
    });
    if (!stored) return null;
    store.announce({ type: "events", incident, events, row: stored.row });
    if (stored.outboxChanged) store.announce({ type: "outbox" });
    return stored.cursor;
  }
}
