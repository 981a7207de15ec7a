/** The logs that are in memory: those on screen, and the last few that were. */
import { type Signal, signal } from "@preact/signals";
import type { LogEvent } from "../scene";
import { byTime, read } from "../scene/entries";
import type { Store } from "./store";

const KEPT_OFF_SCREEN = 4;

interface Log {
  /** Null until read from storage. */
  events: Signal<readonly LogEvent[] | null>;
  byId: Map<string, LogEvent>;
  reading: Promise<void> | null;
  watched: boolean;
}

function isSameCopy(a: LogEvent, b: LogEvent): boolean {
  return a.seq === b.seq && a.hash === b.hash && a.device === b.device;
}

export class Logs {
  /** In order of last use. */
  private readonly logs = new Map<string, Log>();

  constructor(
    private readonly store: Store,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Reactive. The first call starts reading the log. */
  eventsOf(incident: string): readonly LogEvent[] | null {
    this.load(incident).catch(this.onError);
    return this.logOf(incident).events.value;
  }

  load(incident: string): Promise<void> {
    const log = this.logOf(incident);
    log.reading ??= this.read(incident, log);
    return log.reading;
  }

  /** An event's object is replaced only if it changed, because the ledger caches by identity. */
  merge(incident: string, events: readonly LogEvent[]): void {
    const log = this.logs.get(incident);
    if (!log?.reading) return;
    const changed = events.filter((event) => {
      const held = log.byId.get(event.id);
      return !held || !isSameCopy(held, event);
    });
    for (const event of changed) log.byId.set(event.id, event);
    if (changed.length > 0 && log.events.peek()) log.events.value = [...log.byId.values()];
  }

  drop(incident: string): void {
    const log = this.logs.get(incident);
    log?.byId.clear();
    if (log?.events.peek()) log.events.value = [];
  }

  /** For a tab that was asleep, and may have missed what the others said. */
  async reload(): Promise<void> {
    for (const [incident, log] of [...this.logs]) {
      if (log.reading) this.merge(incident, await this.store.events(incident));
      else if (log.watched) await this.load(incident);
    }
  }

  private async read(incident: string, log: Log): Promise<void> {
    try {
      // Each new ledger sorts the log, which costs next to nothing when it is already in order.
      const stored = (await this.store.events(incident)).map(read).sort(byTime);
      // Whatever was merged during the read is newer.
      for (const { event } of stored) if (!log.byId.has(event.id)) log.byId.set(event.id, event);
    } catch (error) {
      log.reading = null;
      throw error;
    }
    log.events.value = [...log.byId.values()];
    const offScreen = [...this.logs.values()].filter((other) => !other.watched && other.events.peek());
    for (const stale of offScreen.slice(0, -KEPT_OFF_SCREEN)) {
      if (stale === log) continue;
      stale.reading = null;
      stale.byId.clear();
      stale.events.value = null;
    }
  }

  private logOf(incident: string): Log {
    const log: Log = this.logs.get(incident) ?? {
      events: signal(null, {
        watched: () => {
          log.watched = true;
        },
        unwatched: () => {
          log.watched = false;
        },
      }),
      byId: new Map(),
      reading: null,
      watched: false,
    };
    this.logs.delete(incident);
    this.logs.set(incident, log);
    return log;
  }
}
