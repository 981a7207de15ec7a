/**
 * Looks for a truck that is paired with the home server, and syncs with it as a second server.
 *
 * One truck at a time, as a device is on one Wi-Fi. A truck is known by its key, not by its address:
 * every hotspot of a fleet may hand out the same one.
 */
import { signal } from "@preact/signals";
import type { Client } from "../client";
import type { Clock } from "../clock";
import type { SyncEngine } from "../engine";
import { Job } from "../job";
import { HOME, Replica } from "../replica";
import type { Identity } from "../schema";
import type { Store } from "../store";
import type { LinkStatus, PairedServer, Timers, TruckStatus } from "../types";
import { type Greeting, greet, openSession, truckAddress } from "./handshake";

export interface TrucksOptions {
  store: Store;
  clock: Clock;
  timers: Timers;
  random(): number;
  identity(): Identity;
  homeInReach(): boolean;
  clientAt(address: string, token?: string): Client;
  engineFor(server: string, client: Client, onStatus: (status: LinkStatus) => void): SyncEngine;
  onStatus(status: TruckStatus | null): void;
}

interface Connection {
  client: Client;
  engine: SyncEngine;
  lost: boolean;
}

const SEARCH_EVERY_MS = 10_000;
/** Its outbox would otherwise grow for ever. Meeting it again only costs comparing the logs. */
const FORGET_AFTER_MS = 24 * 3_600_000;

export class Trucks {
  readonly paired = signal<PairedServer[]>([]);
  /** The address that the user gave, for a truck that is not where the home server said. */
  readonly typed = signal<string | null>(null);
  connection: Connection | null = null;
  private readonly search: Job;

  constructor(private readonly options: TrucksOptions) {
    this.search = new Job((signal) => this.look(signal), { ...options, report: () => {} }, SEARCH_EVERY_MS);
  }

  async load(): Promise<void> {
    const { db } = this.options.store;
    const [paired, typed] = await Promise.all([db.setting("paired"), db.setting("truckAddress")]);
    this.paired.value = paired ?? [];
    this.typed.value = typed ?? null;
  }

  start(): void {
    this.connection?.engine.start();
    this.search.restart();
  }

  stop(): void {
    this.search.stop();
    this.disconnect();
  }

  /** The home server has just gone out of reach. */
  lookNow(): void {
    this.search.request();
  }

  async refreshPaired(home: Client, signal: AbortSignal): Promise<void> {
    const { servers } = await home.json<{ servers: PairedServer[] }>(
      "servers",
      (body) => body.servers.every(({ key, urls }) => key && Array.isArray(urls)),
      { signal },
    );
    if (JSON.stringify(servers) === JSON.stringify(this.paired.peek())) return;
    await this.options.store.db.save("paired", servers);
    this.options.store.announce({ type: "trucks" });
    this.disconnect();
  }

  /** Keeps an address once a paired truck has answered there; null forgets it. Throws why not. */
  async useAddress(typed: string | null): Promise<void> {
    const address = typed === null ? null : truckAddress(typed);
    if (address) await greet(this.options.clientAt(address), this.paired.peek());
    await this.options.store.db.save("truckAddress", address);
    await this.load();
    this.options.store.announce({ type: "trucks" });
  }

  private async look(signal: AbortSignal): Promise<void> {
    if (this.connection && !this.connection.lost) return;
    const { clientAt, identity, onStatus } = this.options;
    await this.forgetOld();
    const answers = this.addresses().map(async (address) => ({
      address,
      greeting: await greet(clientAt(address), this.paired.peek(), signal),
    }));
    try {
      const { address, greeting } = await Promise.any(answers);
      const token = await openSession(clientAt(address), greeting, identity(), signal);
      if (!signal.aborted) this.connect(greeting, clientAt(address, token));
    } catch {
      // No truck nearby is the usual case, and no fault.
      if (signal.aborted || this.connection?.lost === false) return;
      this.disconnect();
      onStatus(null);
    }
  }

  /** Knocking at private addresses makes a browser ask for permission, so a desk with a signal never does. */
  private addresses(): string[] {
    const listed = this.options.homeInReach() ? [] : this.paired.peek().flatMap(({ urls }) => urls);
    const all = [this.typed.peek() ?? [], listed].flat();
    return [...new Set(all.map((address) => address.replace(/\/+$/, "")))];
  }

  private connect({ server: { key, name } }: Greeting, client: Client): void {
    this.disconnect();
    const engine = this.options.engineFor(key, client, (status) => {
      if (this.connection?.engine !== engine) return;
      this.connection.lost = status.link === "offline" || status.link === "unauthorized";
      this.options.onStatus({ ...status, key, name });
    });
    this.connection = { client, engine, lost: false };
    engine.start();
  }

  private disconnect(): void {
    this.connection?.engine.stop();
    this.connection = null;
  }

  private async forgetOld(): Promise<void> {
    const { store, clock } = this.options;
    const servers = await store.db.read(["servers"], (tx) => tx.objectStore("servers").getAll());
    for (const { id, lastSyncAt } of servers) {
      if (id === HOME || clock.now() - (lastSyncAt ?? 0) < FORGET_AFTER_MS) continue;
      this.disconnect();
      await new Replica(store, id).forget();
    }
  }
}
