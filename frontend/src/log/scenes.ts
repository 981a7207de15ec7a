/** What screens read of an incident: its ledger, its members and its refused entries, all live. */
import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { Ledger, type LogEvent } from "../scene";
import type { Incidents } from "./incidents";
import type { Logs } from "./logs";
import type { Packs } from "./packs";
import type { Store } from "./store";
import type { Membership, Rejection } from "./types";

export interface ScenesOptions {
  store: Store;
  incidents: Incidents;
  logs: Logs;
  packs: Packs;
  rejections: ReadonlySignal<Rejection[]>;
  /** An incident has come on screen. */
  attend(incident: string): void;
  onError(error: unknown): void;
}

interface Scene {
  ledger: ReadonlySignal<Ledger | null>;
  members: ReadonlySignal<Membership[]>;
  rejected: ReadonlySignal<Rejection[]>;
}

/** A computed value that keeps its identity while its content stays the same, so that nothing is refolded. */
function steady<T>(compute: () => T): ReadonlySignal<T> {
  const text = computed(() => JSON.stringify(compute()));
  return computed(() => JSON.parse(text.value));
}

export class Scenes {
  private readonly scenes = new Map<string, Scene>();
  private readonly rosters = new Map<string, Signal<Membership[]>>();

  constructor(private readonly options: ScenesOptions) {}

  of(incident: string): Scene {
    const scene = this.scenes.get(incident) ?? this.make(incident);
    this.scenes.set(incident, scene);
    return scene;
  }

  /** The ledger, once it has loaded; null only on a device that has no packs yet. */
  async loaded(incident: string): Promise<Ledger | null> {
    const { incidents, logs } = this.options;
    await Promise.all(incidents.groupOf(incident).map((id) => logs.load(id)));
    return this.of(incident).ledger.peek();
  }

  /** Which of the joined incidents has this event in its own log. They must have loaded. */
  holderOf(incident: string, event: unknown): string {
    const { incidents, logs } = this.options;
    const holds = (part: string) => logs.eventsOf(part)?.some(({ id }) => id === event);
    return incidents.groupOf(incident).find(holds) ?? incident;
  }

  setMembers(incident: string, members: Membership[]): void {
    const roster = this.rosters.get(incident);
    if (roster) roster.value = members;
  }

  private make(incident: string): Scene {
    const { incidents, logs, packs, rejections, attend, onError } = this.options;
    const group = steady(() => incidents.groupOf(incident));
    const pins = steady(() => incidents.pinsOf(group.value));
    const pinsLoaded = computed(() => {
      const done = signal(Object.entries(pins.value).every(([n, v]) => packs.currentPins.peek()[n] === v));
      const finish = () => {
        done.value = true;
      };
      packs.load(pins.value).catch(onError).then(finish);
      return done;
    });
    const rejected = steady(() => rejections.value.filter((each) => group.value.includes(each.incident)));
    const rules = computed(() => packs.under(pins.value));
    const attending = { watched: () => queueMicrotask(() => attend(incident)) };
    let last: Ledger | null = null;

    const ledger = computed(() => {
      const parts = group.value.map((id) => logs.eventsOf(id));
      const loading = parts.includes(null) || !pinsLoaded.value.value || !packs.catalogue.value;
      // Joining another incident must not blank the screen while that one's log is read.
      if (loading) return logs.eventsOf(incident) && last;
      const refused = new Set(rejected.value.map(({ event }) => event.id));
      const events = ([] as LogEvent[]).concat(...(parts as LogEvent[][]));
      last = new Ledger(
        refused.size ? events.filter(({ id }) => !refused.has(id)) : events,
        rules.value,
        last,
      );
      return last;
    }, attending);

    const members = computed(() => {
      const all = group.value.flatMap((id) => this.rosterOf(id).value);
      return [...new Map(all.map((member) => [member.device, member])).values()];
    }, attending);

    return { ledger, members, rejected };
  }

  private rosterOf(incident: string): Signal<Membership[]> {
    let roster = this.rosters.get(incident);
    if (!roster) {
      roster = signal([]);
      this.rosters.set(incident, roster);
      const { store, onError } = this.options;
      store.members(incident).then((members) => members && this.setMembers(incident, members), onError);
    }
    return roster;
  }
}
