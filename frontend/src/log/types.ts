/** What the server tells a device, and what the device tells its screens. */
import type { EventError, PackCatalogue } from "../generated/api";
import type { LogEvent, Summary } from "../scene";

export type { Membership } from "../generated/api";

export interface IncidentSummary extends Summary {
  id: string;
  updated_at: string | null;
  /** How many events the server holds; 0 while the incident is only on this device. */
  last_seq: number;
}

export type Catalogue = PackCatalogue;

export type Reason = EventError;

/** An entry of this device that the server refused. It is kept, and left out of the scene. */
export interface Rejection extends Reason {
  incident: string;
  event: LogEvent;
}

/** `unauthorized`: the server revoked this device or does not know it, and the user must join again. */
export type Link = "connecting" | "online" | "offline" | "unauthorized";

export interface LinkStatus {
  link: Link;
  /** When the server was last heard, on the corrected clock. */
  lastSyncAt: number | null;
  /** What is holding sync back, if anything. */
  problem: Reason | null;
}

/** A server that honours the home server's memberships, and whose own are honoured in turn. */
export interface PairedServer {
  key: string;
  name: string;
  /** The origins at which it may be found. */
  urls: string[];
}

export interface TruckStatus extends LinkStatus {
  key: string;
  name: string;
}

export interface SyncStatus extends LinkStatus {
  /** The truck that stands in while the home server is out of reach. The link and `waiting` are then its. */
  via: string | null;
  waiting: number;
  rejected: number;
  /** The server's time minus the device's: negative when the device's clock is ahead. */
  clockOffsetMs: number;
}

export interface Timers {
  setTimeout(callback: () => void, ms: number): unknown;
  clearTimeout(handle: unknown): void;
}

export const systemTimers: Timers = {
  setTimeout: (callback, ms) => setTimeout(callback, ms),
  clearTimeout: (handle) => clearTimeout(handle as number),
};

/** The BroadcastChannel and the Background Sync tag that pages and the service worker share. */
export const CHANNEL = "fieldapp";
export const OUTBOX_SYNC = "outbox";
