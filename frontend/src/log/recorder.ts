/** Turns a tap into a signed event on disk. */
import { checkData, type LogEvent } from "../scene";
import { authored } from "./authorship";
import { type Clock, localTime } from "./clock";
import type { Scenes } from "./scenes";
import type { Identity } from "./schema";
import { asJson, newId } from "./signing";
import type { Store } from "./store";

export interface RecordOptions {
  /** The events that this one replaces. By default, those that are current on its subject. */
  replaces?: readonly string[];
}

export class Recorder {
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly store: Store,
    private readonly scenes: Scenes,
    private readonly clock: Clock,
    private readonly identity: () => Identity,
  ) {}

  /** Taps are taken in turn, so that the second of two quick ones replaces the first and does not rival it. */
  record(incident: string, kind: string, data: object, options: RecordOptions = {}): Promise<LogEvent> {
    const recorded = this.queue.then(() => this.write(incident, kind, asJson(data), options));
    this.queue = recorded.catch(() => {});
    return recorded;
  }

  private async write(
    incident: string,
    kind: string,
    data: object,
    options: RecordOptions,
  ): Promise<LogEvent> {
    checkData(kind, data);
    const ledger = await this.scenes.loaded(incident);
    const replaces = [...(options.replaces ?? ledger?.replacesFor(kind, data) ?? [])];
    // An answer comes after what it answers, even if the two clocks differ a little.
    for (const id of [...replaces, ...Object.values(data)]) {
      const cause = typeof id === "string" && ledger?.get(id);
      if (cause) this.clock.follow(cause.at);
    }
    const stamp = this.clock.stamp();
    const draft = { id: newId(), kind, at: localTime(stamp), ...(replaces.length > 0 && { replaces }), data };
    // A strike lies beside its target: each log alone says whether its incident is closed or joined.
    const log =
      kind === "event.struck" && "event" in data ? this.scenes.holderOf(incident, data.event) : incident;
    const event = await authored(this.identity(), log, draft);
    await this.store.add(log, [event], (tx) => {
      const settings = tx.objectStore("settings");
      return Promise.all([settings.put(stamp, "stamp"), settings.put(this.clock.state, "clock")]);
    });
    return event;
  }
}
