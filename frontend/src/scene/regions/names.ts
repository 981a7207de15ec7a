/** Finding a name as people type it: the twin of `fieldapp.scene.regions.names`. */

import type { Item } from "../packs";

export interface Match<T> {
  /** Set when it can be taken without asking. */
  sure?: T;
  found: T[];
}

const FILLER = new Set(["de", "del", "el", "la", "las", "los"]);
const SOUNDS: [RegExp, string][] = [
  [/h/g, ""],
  [/v/g, "b"],
  [/ll/g, "y"],
  [/c(?=[ei])|z/g, "s"],
  [/qu|k/g, "c"],
  [/g(?=[ei])/g, "j"],
  [/(.)\1/g, "$1"],
];

export const plain = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();

const wordsOf = (text: string): string[] =>
  (plain(text).match(/[a-z0-9]+/g) ?? []).filter((word) => !FILLER.has(word));

const byEar = (word: string): string =>
  SOUNDS.reduce((heard, [spelling, sound]) => heard.replace(spelling, sound), word) || "h";

const begins = (typed: string[], name: string[]): boolean =>
  typed.every((start) => name.some((word) => word.startsWith(start)));

export const namesOf = (item: Item): string[] => [
  item.text.es,
  ...((item.facts?.also as string[] | undefined) ?? []),
];

/** A whole name is sure, and so are the first words of only one. Anything looser is only offered. */
export function match<T>(text: string, entries: readonly T[], names: (entry: T) => string[]): Match<T> {
  const typed = wordsOf(text);
  const index = typed.length ? entries.map((entry) => ({ entry, spellings: names(entry).map(wordsOf) })) : [];
  const those = (test: (name: string[]) => boolean): T[] =>
    index.filter(({ spellings }) => spellings.some(test)).map(({ entry }) => entry);
  const whole = those((name) => name.join("") === typed.join(""));
  const leading = those((name) => typed.every((word, place) => name[place] === word));
  const found = [...new Set([...whole, ...leading, ...those((name) => begins(typed, name))])];
  if (!found.length) return { found: those((name) => begins(typed.map(byEar), name.map(byEar))) };
  const certain = whole.length ? whole : leading;
  return {
    sure: certain.length === 1 && (whole.length || found.length === 1) ? certain[0] : undefined,
    found,
  };
}
