/** The events that one server has yet to acknowledge, and what became of those that it refused. */
import type { LogEvent } from "../scene";
import { HOME, isCurrent } from "./replica";
import type { OutboxEntry, Reading, Writing } from "./schema";
import { LOG_STORES, outboxEntry, putEvents, type Store } from "./store";
import type { Reason, Rejection } from "./types";

export type Outcome =
  { id: string; seq: number } | { id: string; state: "rejected" | "undeliverable"; reason: Reason };

export class Outbox {
  constructor(
    private readonly store: Store,
    private readonly server: string,
  ) {}

  /** Oldest first. */
  async entries(state: OutboxEntry["state"]): Promise<OutboxEntry[]> {
    const entries = await this.store.db.read(["outbox"], (tx) => this.inState(tx, state));
    return entries.sort((a, b) => a.at - b.at);
  }

  async eventsOf(entries: OutboxEntry[]): Promise<LogEvent[]> {
    return this.store.db.read(["events"], (tx) => Promise.all(entries.map((entry) => eventOf(tx, entry))));
  }

  status(): Promise<{ waiting: number; rejections: Rejection[] }> {
    return this.store.db.read(["outbox", "events"], async (tx) => {
      const waiting = await tx.objectStore("outbox").index("state").count([this.server, "waiting"]);
      const rejections = (await this.inState(tx, "rejected"))
        .sort((a, b) => a.at - b.at)
        .map(async (entry) => ({
          ...(entry.reason as Reason),
          incident: entry.incident,
          event: await eventOf(tx, entry),
        }));
      return { waiting, rejections: await Promise.all(rejections) };
    });
  }

  /** Applies a server's answer, unless that server has been restored since the request left. */
  async settle(epoch: string | null, incident: string, outcomes: Outcome[]): Promise<void> {
    await this.change(incident, async (tx) => {
      if (!(await isCurrent(tx, this.server, epoch))) return [];
      const outbox = tx.objectStore("outbox");
      const numbered = outcomes.map(async (outcome) => {
        const entry = await outbox.get([this.server, incident, outcome.id]);
        // With no entry, the stream has already brought the server's own, fuller copy.
        if (!entry) return [];
        if ("reason" in outcome) {
          await outbox.put({ ...entry, state: outcome.state, reason: outcome.reason });
          return [];
        }
        await outbox.delete([this.server, incident, outcome.id]);
        const event = await eventOf(tx, entry);
        return this.server === HOME || !event.seq ? [{ ...event, seq: outcome.seq }] : [];
      });
      return (await Promise.all(numbered)).flat();
    });
  }

  /** Queues events again in a new form, unless the server has meanwhile turned out to hold them. */
  async replace(incident: string, events: LogEvent[]): Promise<void> {
    await this.change(incident, async (tx) => {
      const outbox = tx.objectStore("outbox");
      const queued = await Promise.all(events.map(({ id }) => outbox.getKey([this.server, incident, id])));
      const unsent = events.filter((_, index) => queued[index]);
      await Promise.all(unsent.map((event) => outbox.put(outboxEntry(this.server, incident, event))));
      return unsent;
    });
  }

  /** After catching up, what is still unconfirmed is lost. Queues the part that this device may deliver. */
  async requeueLost(incident: string, mayDeliver: (event: LogEvent) => boolean): Promise<void> {
    await this.change(incident, async (tx) => {
      const entries = (await this.inState(tx, "unconfirmed")).filter((entry) => entry.incident === incident);
      const lost = entries.map(async (entry) => {
        const { seq: _seq, hash: _hash, received_at: _received, ...event } = await eventOf(tx, entry);
        const deliverable = mayDeliver(event);
        await tx.objectStore("outbox").put({ ...entry, state: deliverable ? "waiting" : "undeliverable" });
        return deliverable && this.server === HOME ? [event] : [];
      });
      return (await Promise.all(lost)).flat();
    });
  }

  /** Gives whatever was refused another chance: the device's rights, or the server, may have changed. */
  async retryRefused(): Promise<void> {
    await this.store.db.write(["outbox"], async (tx) => {
      const refused = [...(await this.inState(tx, "rejected")), ...(await this.inState(tx, "undeliverable"))];
      const outbox = tx.objectStore("outbox");
      await Promise.all(
        refused.map(({ reason, ...entry }) => reason && outbox.put({ ...entry, state: "waiting" })),
      );
    });
    this.store.announce({ type: "outbox" });
  }

  private inState(tx: Reading | Writing, state: OutboxEntry["state"]): Promise<OutboxEntry[]> {
    return tx.objectStore("outbox").index("state").getAll([this.server, state]);
  }

  private async change(incident: string, work: (tx: Writing) => Promise<LogEvent[]>): Promise<void> {
    const { events, row } = await this.store.db.write(LOG_STORES, async (tx) => {
      const events = await work(tx);
      return { events, row: events.length > 0 && (await putEvents(tx, incident, events)) };
    });
    if (row) this.store.announce({ type: "events", incident, events, row });
    this.store.announce({ type: "outbox" });
  }
}

/** An entry is only ever written in the same transaction as its event. */
function eventOf(tx: Reading | Writing, { incident, id }: OutboxEntry): Promise<LogEvent> {
  return tx.objectStore("events").get([incident, id]) as Promise<LogEvent>;
}
