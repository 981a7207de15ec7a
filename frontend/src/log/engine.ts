/**
 * Keeps the device and one server in step. It knows nothing of the browser, so a simulation can run many.
 *
 * Four jobs run side by side, so that a tap never queues behind a download: upload, catch-up, the live
 * stream, and the references (packs and members) that a log needs in order to be read.
 */
import type { LogEvent } from "../scene";
import type { Client } from "./client";
import type { Clock } from "./clock";
import { Downloader } from "./download";
import { ApiError, reasonOf } from "./errors";
import { Job } from "./job";
import { Outbox } from "./outbox";
import type { References } from "./references";
import { Replica } from "./replica";
import type { Identity } from "./schema";
import type { Store } from "./store";
import { listen, type Ping } from "./stream";
import type { LinkStatus, Timers } from "./types";
import { Uploader } from "./upload";

export interface EngineOptions {
  /** The key under which this server's epoch, cursors and outbox are stored. */
  server: string;
  client: Client;
  store: Store;
  references: References;
  clock: Clock;
  timers: Timers;
  random(): number;
  identity(): Identity;
  onStatus(status: LinkStatus): void;
  /** The device has just caught up, or emptied its outbox. */
  onSynced(): void;
}

const SURVEY_EVERY_MS = 120_000;
const CLOCK_DOUBT_MS = 3_000;

export class SyncEngine {
  private readonly replica: Replica;
  private readonly downloader: Downloader;
  private readonly jobs: Record<"upload" | "catchUp" | "stream" | "references", Job>;
  private readonly failures = new Map<string, unknown>();
  private lastSyncAt: number | null = null;
  private streaming = false;
  private inTouch = false;

  constructor(private readonly options: EngineOptions) {
    const { server, client, store, references, clock, timers, random, identity } = options;
    const outbox = new Outbox(store, server);
    this.replica = new Replica(store, server);
    this.downloader = new Downloader(client, this.replica, outbox, clock, identity);
    const uploader = new Uploader(client, this.replica, outbox, identity);
    const job = (
      work: (signal: AbortSignal) => Promise<void>,
      report: (e: unknown) => void,
      every?: number,
    ) => new Job(work, { timers, random, report }, every);
    this.jobs = {
      upload: job(
        (signal) => uploader.run(signal),
        (error) => this.finished("upload", error),
      ),
      catchUp: job(
        (signal) => this.catchUp(signal),
        (error) => this.finished("catchUp", error),
        SURVEY_EVERY_MS,
      ),
      // Without a stream, each attempt to open one also polls, and that tells whether the link is down.
      stream: job(
        (signal) => listen(client, { ping: this.onPing, entries: this.onEntries }, signal),
        () => this.streamEnded(),
      ),
      references: job(
        (signal) => references.refresh(signal),
        () => {},
      ),
    };
  }

  /** Starts, or starts afresh: after a resume or a change of network, open connections may be dead. */
  start(): void {
    for (const job of Object.values(this.jobs)) job.restart();
  }

  stop(): void {
    for (const job of Object.values(this.jobs)) job.stop();
    this.failures.clear();
    this.inTouch = false;
  }

  /** The outbox has gained something. */
  send(): void {
    this.jobs.upload.request();
  }

  /** Someone is looking at this incident. */
  attend(incident: string): void {
    this.downloader.urgent = incident;
    this.options.references.doubtMembers(incident);
    this.jobs.catchUp.request();
  }

  private async catchUp(signal: AbortSignal): Promise<void> {
    const incidents = await this.downloader.survey(signal);
    // The link is back: say so, and do not make the outbox sit out its back-off.
    if (this.failures.get("catchUp") instanceof ApiError) this.failures.delete("catchUp");
    this.heard();
    this.send();
    this.options.references.surveyed(incidents);
    this.jobs.references.request();
    await this.downloader.catchUp(incidents, signal);
    this.send();
  }

  private readonly onPing = ({ now }: Ping, first: boolean): void => {
    this.jobs.stream.progressed();
    this.streaming = true;
    // The stream replays nothing, so whatever came before it opened has to be fetched.
    if (first) this.options.references.doubtCatalogue();
    else this.heard();
    const clockInDoubt = this.replica.isHome && Math.abs(now - this.options.clock.now()) > CLOCK_DOUBT_MS;
    if (first || clockInDoubt) this.jobs.catchUp.request();
  };

  private readonly onEntries = async (epoch: string, incident: string, events: LogEvent[]): Promise<void> => {
    const cursor = await this.replica.receive(epoch, incident, events, false).catch(() => null);
    const complete = cursor !== null && events.every(({ seq }) => (seq ?? 0) <= cursor);
    // A gap, a new epoch or a failed write; or an incident that is new, or has just been joined to another.
    if (!complete || events.some(({ kind, seq }) => seq === 1 || kind.startsWith("incident."))) {
      this.jobs.catchUp.request();
    }
    if (await this.options.references.noticed(incident, events)) this.jobs.references.request();
  };

  private streamEnded(): void {
    if (this.streaming) this.inTouch = false;
    this.streaming = false;
    this.publish();
    this.jobs.catchUp.request();
  }

  private finished(job: "upload" | "catchUp", error: unknown): void {
    const recovered = !error && job === "upload" && this.failures.has(job);
    if (error) this.failures.set(job, error);
    else this.failures.delete(job);
    if (recovered) this.jobs.catchUp.request();
    this.publish();
    if (this.inTouch && this.failures.size === 0) this.options.onSynced();
  }

  private heard(): void {
    this.lastSyncAt = this.options.clock.now();
    this.inTouch = true;
    this.publish();
  }

  private publish(): void {
    const errors = [...this.failures.values()];
    const refusals = errors.filter((error) => error instanceof ApiError);
    let link: LinkStatus["link"] = this.inTouch ? "online" : "connecting";
    if (refusals.some((error) => !error.fromServer || error.status >= 500)) link = "offline";
    if (refusals.some((error) => error.fromServer && error.status === 401)) link = "unauthorized";
    const problem = errors.length > 0 ? reasonOf(errors[0]) : null;
    this.options.onStatus({ link, lastSyncAt: this.lastSyncAt, problem });
  }
}
