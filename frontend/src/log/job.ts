/** Background work that runs one at a time, again if asked meanwhile, and again later if it fails. */
import { ApiError } from "./errors";
import type { Timers } from "./types";

const FIRST_RETRY_MS = 500;
/** A signal may come back for only a few seconds, so the wait never grows long. */
const LONGEST_RETRY_MS = 6_000;
const UNAUTHORIZED_RETRY_MS = 60_000;

export interface JobOptions {
  timers: Timers;
  random(): number;
  /** Told of each outcome: null for success. */
  report(error: unknown): void;
}

export class Job {
  private running: AbortController | null = null;
  private again = false;
  private failures = 0;
  private timer: unknown;
  private stopped = true;

  constructor(
    private readonly work: (signal: AbortSignal) => Promise<void>,
    private readonly options: JobOptions,
    private readonly repeatMs?: number,
  ) {}

  /** Starts now, abandoning a run that may be waiting on a dead connection. */
  restart(): void {
    this.stopped = false;
    this.failures = 0;
    this.running?.abort();
    this.request();
  }

  request(): void {
    if (this.stopped) return;
    if (this.running) this.again = true;
    else void this.run();
  }

  stop(): void {
    this.stopped = true;
    this.options.timers.clearTimeout(this.timer);
    this.running?.abort();
  }

  /** For work that never ends by itself: it got going, so its next failure counts as the first. */
  progressed(): void {
    this.failures = 0;
  }

  private async run(): Promise<void> {
    const { timers, report } = this.options;
    timers.clearTimeout(this.timer);
    this.running = new AbortController();
    this.again = false;
    const { signal } = this.running;
    const error = await this.work(signal).then(
      () => null,
      (failure) => failure,
    );
    this.running = null;
    if (this.stopped) return;
    if (signal.aborted) return this.request();
    this.failures = error ? this.failures + 1 : 0;
    const wait = error ? this.backOff(error) : this.again ? 0 : this.repeatMs;
    if (wait) this.timer = timers.setTimeout(() => this.request(), wait);
    report(error);
    if (wait === 0 && !this.running) this.request();
  }

  private backOff(error: unknown): number {
    const refusal = error instanceof ApiError ? error : null;
    if (refusal?.fromServer && refusal.status === 401) return UNAUTHORIZED_RETRY_MS;
    const wait = Math.min(FIRST_RETRY_MS * 2 ** (this.failures - 1), LONGEST_RETRY_MS);
    const asked = Math.min(refusal?.retryAfterMs ?? 0, UNAUTHORIZED_RETRY_MS);
    // The jitter keeps a fleet from returning to a restarted server all at once.
    return Math.max(asked, wait * (0.5 + this.options.random() / 2));
  }
}
