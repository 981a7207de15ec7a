/** Victims' labels, and which of them are one person: the twin of `fieldapp.scene.victims`. */

import { referred } from "./entries";
import { resumable } from "./memo";

/** Struck and joined victims keep their numbers, so that V3 stays V3 on the radio. */
export const victimNumbers = resumable<ReadonlyMap<string, number>>(new Map(), (before, added) => {
  const numbers = new Map(before);
  for (const entry of added) {
    for (const victim of referred(entry, "victim")) {
      if (!numbers.has(victim)) numbers.set(victim, numbers.size + 1);
    }
  }
  return numbers;
});

export class Victims {
  private readonly sameAs = new Map<string, string>();

  constructor(
    private readonly numbers: ReadonlyMap<string, number>,
    joins: readonly (readonly string[])[],
  ) {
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
