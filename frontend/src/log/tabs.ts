/**
 * Of all the tabs, one syncs and streams, and all hear what any of them writes.
 *
 * The tab that the user last turned to takes the lead, because a phone freezes the others without warning.
 * Two leaders at once would only send an entry twice, which the server ignores.
 */
import type { Timers } from "./types";

export interface TabsOptions<Message> {
  /** Absent on plain HTTP. The tabs then agree on a leader through the channel. */
  locks: LockManager | undefined;
  /** If this is absent too, every tab leads. */
  channel: BroadcastChannel | undefined;
  timers: Timers;
  onMessage(message: Message): void;
  onLead(leading: boolean): void;
}

type Envelope<Message> = { message: Message } | { term: number } | { resigned: true };

const LOCK = "fieldapp-sync";
const HEARTBEAT_MS = 1_500;
const TAKEOVER_MS = 5_000;

export class Tabs<Message> {
  leading = false;
  private queued: AbortController | null = null;
  /** The highest claim heard so far wins. Its fraction is random, which breaks ties. */
  private term = 0;
  private timer: unknown;

  constructor(private readonly options: TabsOptions<Message>) {
    options.channel?.addEventListener("message", ({ data }) => this.hear(data));
  }

  tell(message: Message): void {
    this.post({ message });
  }

  /** Takes the lead from whichever tab has it. */
  claim(): void {
    if (this.leading) return;
    if (this.options.locks) this.lock(this.options.locks, true);
    else {
      this.term = Math.floor(this.term) + 1 + Math.random();
      this.setLeading(true);
      this.beat();
    }
  }

  /** Takes the lead only when no other tab has it. */
  standBy(): void {
    const { locks, channel } = this.options;
    if (locks) this.lock(locks, false);
    else this.after(channel ? TAKEOVER_MS : 0, () => this.claim());
  }

  /** The page is going away. A lock frees itself; without one, the others have to be told. */
  resign(): void {
    if (this.options.locks || !this.leading) return;
    this.setLeading(false);
    this.post({ resigned: true });
    this.standBy();
  }

  private lock(locks: LockManager, steal: boolean): void {
    this.queued?.abort();
    const request = new AbortController();
    this.queued = request;
    const hold = () => {
      this.setLeading(true);
      return new Promise<never>(() => {});
    };
    locks.request(LOCK, steal ? { steal } : { signal: request.signal }, hold).catch((error) => {
      if (this.queued !== request) return;
      this.setLeading(false);
      // Anything but a theft means that the browser refuses locks, as it does with site data blocked.
      if (error.name === "AbortError") return this.standBy();
      this.options.locks = undefined;
      this.claim();
    });
  }

  private hear(envelope: Envelope<Message>): void {
    if ("message" in envelope) this.options.onMessage(envelope.message);
    else if ("resigned" in envelope) this.claim();
    else if (envelope.term >= this.term) {
      this.term = envelope.term;
      this.setLeading(false);
      this.standBy();
    } else if (this.leading && !this.options.locks) this.beat();
  }

  private beat(): void {
    this.post({ term: this.term });
    this.after(HEARTBEAT_MS, () => this.beat());
  }

  private after(ms: number, action: () => void): void {
    this.options.timers.clearTimeout(this.timer);
    this.timer = this.options.timers.setTimeout(action, ms);
  }

  private post(envelope: Envelope<Message>): void {
    this.options.channel?.postMessage(envelope);
  }

  private setLeading(leading: boolean): void {
    if (this.leading === leading) return;
    this.leading = leading;
    this.options.onLead(leading);
  }
}
