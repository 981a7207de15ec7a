/** A device's link as a simulation spoils it: partitions, lost requests and replies, repeats and delays. */
import { setTimeout as sleep } from "node:timers/promises";
import { type Link, noSignal } from "./field";

export class Dice {
  constructor(private state: number) {}

  /** SplitMix32: from 0 up to, but not including, 1. */
  next(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  }

  below(limit: number): number {
    return Math.floor(this.next() * limit);
  }

  pick<T>(options: readonly T[]): T {
    return options[this.below(options.length)] as T;
  }
}

export type Tally = Record<string, number>;

export function count(tally: Tally, what: string, more = 1): void {
  tally[what] = (tally[what] ?? 0) + more;
}

const LONGEST_DELAY_MS = 300;

export class Weather {
  /** The share of requests that meet a fault. */
  badness = 0;
  private signal: AbortController | null = new AbortController();

  constructor(
    private readonly dice: Dice,
    private readonly tally: Tally,
  ) {}

  /** Open connections die too, and the device is told nothing. */
  cut(): void {
    this.signal?.abort();
    this.signal = null;
  }

  mend(): void {
    this.signal ??= new AbortController();
  }

  readonly link: Link = async (url, init) => {
    if (!this.signal) return noSignal(url, init);
    const signal = AbortSignal.any([this.signal.signal, init.signal ?? []].flat());
    const send = () => fetch(url, { ...init, signal });
    if (this.dice.next() >= this.badness) return send();
    const delay = () => sleep(this.dice.below(LONGEST_DELAY_MS));
    const faults: Record<string, () => Promise<Response>> = {
      "lost requests": () => noSignal(url, init),
      "lost replies": () => discard(send()).then(() => noSignal(url, init)),
      "late requests": () => delay().then(send),
      "late replies": () => send().finally(delay),
      "captive portals": async () => new Response("<html>", { headers: { "Content-Type": "text/html" } }),
      // The copy is already in the network: it arrives even if the device has given up, or reloaded.
      repeats: () => {
        void discard(delay().then(() => fetch(url, { ...init, signal: null })));
        return send();
      },
    };
    const [name, fault] = this.dice.pick(Object.entries(faults));
    count(this.tally, name);
    return fault();
  };
}

const discard = (answer: Promise<Response>) => answer.then(({ body }) => body?.cancel()).catch(() => {});
