/**
 * The server's time, as well as this device can know it.
 *
 * Setting the device's clock back disturbs nothing, even across a reload. A jump forward looks exactly
 * like sleep, during which the monotonic clock stops too, so it is believed until the server next
 * answers: a timer may warn early, never late.
 */

export interface TimeSource {
  wall(): number;
  monotonic(): number;
}

export interface ClockState {
  offsetMs: number;
  /** A corrected time that is known to have passed. */
  reached: number;
}

export const systemTime: TimeSource = { wall: () => Date.now(), monotonic: () => performance.now() };

const JITTER_MS = 100;
const SET_BACK_MS = 1_000;
/** A stamp follows an earlier one only this far into the future, or one wrong clock would drag on all. */
const FOLLOW_MS = 120_000;

export class Clock {
  private offset = 0;
  private lastWall: number;
  private lastMonotonic: number;
  private lastStamp = 0;
  onCorrected: () => void = () => {};

  constructor(private readonly source: TimeSource = systemTime) {
    this.lastWall = source.wall();
    this.lastMonotonic = source.monotonic();
  }

  now(): number {
    const wall = this.source.wall();
    const monotonic = this.source.monotonic();
    const lost = Math.round(monotonic - this.lastMonotonic - (wall - this.lastWall));
    this.lastWall = wall;
    this.lastMonotonic = monotonic;
    if (lost > SET_BACK_MS) this.correct(lost);
    return wall + this.offset;
  }

  get state(): ClockState {
    const reached = this.now();
    return { offsetMs: this.offset, reached };
  }

  /** Takes over what an earlier page or another tab knew. */
  restore({ offsetMs, reached }: ClockState): void {
    this.now();
    const behind = reached - (this.lastWall + offsetMs);
    this.offset = offsetMs + (behind > SET_BACK_MS ? behind : 0);
  }

  /** Call when a request leaves, then call the result with its answer's `Server-Time`. */
  measure(): (serverTime: number) => void {
    const sent = this.now();
    return (serverTime) => {
      const now = this.now();
      // The answer was stamped during the round trip: move only as far as that proves necessary.
      const error = Math.min(Math.max(now, serverTime), serverTime + Math.max(0, now - sent)) - now;
      if (Math.abs(error) > JITTER_MS) this.correct(error);
    };
  }

  /** Makes later stamps come after this time, unless it is implausibly far ahead. */
  follow(at: number): void {
    const horizon = this.now() + FOLLOW_MS;
    if (this.lastStamp > horizon) this.lastStamp = 0;
    if (at <= horizon) this.lastStamp = Math.max(this.lastStamp, at);
  }

  /** The time for a new event: strictly later than the last one. */
  stamp(): number {
    this.follow(this.now() - 1);
    return ++this.lastStamp;
  }

  private correct(ms: number): void {
    this.offset += ms;
    this.onCorrected();
  }
}

/** RFC 3339 with the local UTC offset, which tells apart the two 02:30s of an autumn night. */
export function localTime(ms: number, eastMinutes = -new Date(ms).getTimezoneOffset()): string {
  const local = new Date(ms + eastMinutes * 60_000).toISOString().slice(0, -1);
  const offset = new Date(Math.abs(eastMinutes) * 60_000).toISOString().slice(11, 16);
  return `${local}${eastMinutes < 0 ? "-" : "+"}${offset}`;
}
