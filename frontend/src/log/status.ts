/** What the user is told about sync, out of the state of each server's link and outbox. */
import { batch, computed, signal } from "@preact/signals";
import { Outbox } from "./outbox";
import { HOME } from "./replica";
import type { Store } from "./store";
import type { LinkStatus, Rejection, SyncStatus, TruckStatus } from "./types";

export class Status {
  readonly home = signal<LinkStatus>({ link: "connecting", lastSyncAt: null, problem: null });
  readonly truck = signal<TruckStatus | null>(null);
  readonly rejections = signal<Rejection[]>([]);
  readonly clockOffset = signal(0);
  private readonly waiting = signal({ home: 0, truck: 0 });

  readonly sync = computed<SyncStatus>(() => {
    const [home, truck, waiting] = [this.home.value, this.truck.value, this.waiting.value];
    const via = truck?.link === "online" && ["connecting", "offline"].includes(home.link) ? truck : null;
    const { link, lastSyncAt, problem } = via ?? home;
    return {
      ...{ link, lastSyncAt, problem },
      via: via?.name ?? null,
      waiting: via ? waiting.truck : waiting.home,
      rejected: this.rejections.value.length,
      clockOffsetMs: this.clockOffset.value,
    };
  });

  constructor(private readonly store: Store) {}

  updateHome({ lastSyncAt, ...status }: Partial<LinkStatus>): void {
    const before = this.home.peek();
    this.home.value = { ...before, ...status, lastSyncAt: lastSyncAt ?? before.lastSyncAt };
  }

  /** Resolves with how many entries wait for each of the two servers. */
  async readOutboxes(): Promise<{ home: number; truck: number }> {
    const key = this.truck.peek()?.key;
    const [home, truck] = await Promise.all([
      new Outbox(this.store, HOME).status(),
      key ? new Outbox(this.store, key).status() : null,
    ]);
    const waiting = { home: home.waiting, truck: truck?.waiting ?? 0 };
    batch(() => {
      this.waiting.value = waiting;
      if (home.rejections.length + this.rejections.peek().length > 0) this.rejections.value = home.rejections;
    });
    return waiting;
  }
}
