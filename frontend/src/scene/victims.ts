/** Victims' labels, and which of them are one person: the twin of `fieldapp.scene.victims`. */

import { type AnyEntry, referred } from "./entries";

export class Victims {
  // Struck and joined victims keep their numbers, so that V3 stays V3 on the radio.
  private readonly numbers = new Map<string, number>();
  private readonly sameAs = new Map<string, string>();

  constructor(entries: readonly AnyEntry[], joins: readonly (readonly string[])[]) {
    for (const entry of entries) {
      for (const victim of referred(entry, "victim")) {
        if (!this.numbers.has(victim)) this.numbers.set(victim, this.numbers.size + 1);
      }
    }
    for (const join of joins) {
      const [first = "", ...others] = this.inOrder(join);
      for (const other of others) this.sameAs.set(other, first);
    }
  }

  /** The id under which this person was first logged. */
  canonical(victim: string): string {
    const other = this.sameAs.get(victim);
    return other === undefined ? victim : this.canonical(other);
  }

  number(victim: string): number {
    return this.numbers.get(this.canonical(victim)) ?? 0;
  }

  /** One id for each person, in the order of their labels. */
  inOrder(victims: readonly string[]): string[] {
    const people = new Set(victims.map((victim) => this.canonical(victim)));
    return [...people].sort((a, b) => this.number(a) - this.number(b));
  }
}
