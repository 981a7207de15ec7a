/** The IndexedDB format. Once released, it changes only by adding a step to `MIGRATIONS`. */
import type { DBSchema, IDBPDatabase, IDBPTransaction, StoreNames } from "idb";
import type { LogEvent, Pack } from "../scene";
import type { ClockState } from "./clock";
import type { Catalogue, IncidentSummary, Membership, PairedServer, Reason } from "./types";

export interface Identity {
  token: string;
  membership: Membership;
  serverKey: string;
  key: CryptoKey | null;
  /** The ids that this device had before it joined again. */
  former: string[];
}

export interface Settings {
  identity: Identity;
  clock: ClockState;
  /** The `at` of the last event written here. */
  stamp: number;
  catalogue: Catalogue;
  paired: PairedServer[];
  truckAddress: string | null;
}

/** An event that one server has not acknowledged. With no entry, it has. */
export interface OutboxEntry {
  server: string;
  incident: string;
  id: string;
  /**
   * `unconfirmed`: the server's epoch changed, and catching up will tell whether it still has the event.
   * `rejected`: it refused an event of this device. `undeliverable`: it refused someone else's.
   */
  state: "waiting" | "unconfirmed" | "rejected" | "undeliverable";
  /** The event's time, so that a backlog leaves in the order in which it was made. */
  at: number;
  reason?: Reason;
}

export interface IncidentRow {
  id: string;
  /** The few events that decide the summary, so that listing incidents loads no log. */
  marks: LogEvent[];
  /** Whether the device keeps this incident's log, even once it is closed. */
  followed: boolean;
  updatedAt?: string;
  lastSeq?: number;
  listed?: IncidentSummary;
  /** The home server has purged it. Nothing is kept under its id, whoever offers it. */
  purged?: boolean;
}

/** Someone whose events the device may have to vouch for, to another device or to a server. */
export interface Author {
  membership: Membership;
  revoked: boolean;
}

export interface ServerRow {
  id: string;
  epoch: string | null;
  lastSyncAt: number | null;
}

export interface Schema extends DBSchema {
  settings: { key: keyof Settings; value: Settings[keyof Settings] };
  events: { key: [incident: string, id: string]; value: LogEvent };
  incidents: { key: string; value: IncidentRow };
  members: { key: string; value: Membership[] };
  authors: { key: string; value: Author };
  servers: { key: string; value: ServerRow };
  cursors: {
    key: [server: string, incident: string];
    value: { server: string; incident: string; seq: number };
  };
  outbox: {
    key: [server: string, incident: string, id: string];
    value: OutboxEntry;
    indexes: { state: [server: string, state: OutboxEntry["state"]] };
  };
  packs: { key: [name: string, version: string]; value: Pack };
  kv: { key: string; value: unknown };
}

export type StoreName = StoreNames<Schema>;
export type Reading = IDBPTransaction<Schema, StoreName[], "readonly">;
export type Writing = IDBPTransaction<Schema, StoreName[], "readwrite">;

export const MIGRATIONS: ((db: IDBPDatabase<Schema>) => void)[] = [
  (db) => {
    for (const name of ["settings", "events", "members", "kv"] as const) db.createObjectStore(name);
    db.createObjectStore("incidents", { keyPath: "id" });
    db.createObjectStore("authors", { keyPath: "membership.device" });
    db.createObjectStore("servers", { keyPath: "id" });
    db.createObjectStore("cursors", { keyPath: ["server", "incident"] });
    db.createObjectStore("packs", { keyPath: ["name", "version"] });
    const outbox = db.createObjectStore("outbox", { keyPath: ["server", "incident", "id"] });
    outbox.createIndex("state", ["server", "state"]);
  },
];

/** Every compound key that begins with these parts: an array sorts after any string. */
export function under(...prefix: string[]): IDBKeyRange {
  return IDBKeyRange.bound(prefix, [...prefix, []]);
}
