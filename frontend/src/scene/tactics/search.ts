/** Finding a tactic by its code, or by what a caller would say: the twin of `fieldapp.scene.tactics.search`. */

import { itemOf, type Pack } from "../packs";
import { type Tactic, tacticsOf } from "./callouts";

const FILLER =
  /^(?:al?|del?|el|la|l[oa]s|en|una?|[yoeu]|con|por|para|que|se|es|ha|hay|an|the|of|[io]n|or|and|is|with)$/;
const NEGATION = /\b(?:sin|no|ni|nadie|without|nobody) +/g;
const ENDING = /([a-z]{3})(?:[aeo]s?|s)$/;
const SHORTEST_PREFIX = 4;
const [TITLE, TEXT, PREFIX_SHARE] = [3, 1, 0.6];

type Weights = Map<string, number>;
const indexes = new WeakMap<Pack, Weights[]>();

const plain = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/\p{Mn}/gu, "")
    .toLowerCase();
const bare = (code: string): string => plain(code).replace(/[^a-z0-9]/g, "");

function byCode(pack: Pack, code: string): Tactic[] {
  const wanted = bare(code);
  const exact = tacticsOf(pack).filter(({ id }) => bare(id) === wanted);
  return exact.length ? exact : tacticsOf(pack).filter(({ id }) => wanted && bare(id).startsWith(wanted));
}

function stems(text: string): string[] {
  // "Sin heridos" must not find "heridos", so a negation becomes part of the next word.
  const words =
    plain(text)
      .replaceAll("/as", "")
      .replace(NEGATION, "!")
      .match(/!?[a-z0-9]+/g) ?? [];
  return [...new Set(words.filter((word) => !FILLER.test(word)).map((word) => word.replace(ENDING, "$1")))];
}

function weightsOf(pack: Pack, tactic: Tactic): Weights {
  const family = itemOf(pack.lists.families, tactic.group ?? "")?.text;
  const weak = [tactic.facts?.also, tactic.detail?.es, tactic.detail?.en, family?.es, family?.en];
  const strong = [tactic.id, tactic.text.es, tactic.text.en, tactic.facts?.words];
  return new Map([
    ...stems(weak.join(", ")).map((stem) => [stem, TEXT] as const),
    ...stems(strong.join(", ")).map((stem) => [stem, TITLE] as const),
  ]);
}

function match(stem: string, weights: Weights): number {
  const share = (word: string): number => {
    const long = Math.min(word.length, stem.length) >= SHORTEST_PREFIX;
    return word === stem ? 1 : long && (word.startsWith(stem) || stem.startsWith(word)) ? PREFIX_SHARE : 0;
  };
  return Math.max(0, ...[...weights].map(([word, weight]) => weight * share(word)));
}

/** Best first: codes, then words, of which the rarer count for more. Ties keep the document's order. */
export function search(pack: Pack, text: string): Tactic[] {
  const tactics = tacticsOf(pack);
  const index = indexes.get(pack) ?? tactics.map((tactic) => weightsOf(pack, tactic));
  indexes.set(pack, index);
  const ranked = tactics.map((tactic) => ({ tactic, score: 0 }));
  for (const stem of stems(text)) {
    const matches = index.map((weights) => match(stem, weights));
    const rarity = Math.log(1 + tactics.length / Math.max(1, matches.filter(Boolean).length));
    for (const [place, each] of ranked.entries())
      each.score += Math.floor(1000 * (matches[place] ?? 0) * rarity);
  }
  const found = ranked.filter(({ score }) => score).sort((a, b) => b.score - a.score);
  return [...new Set([...byCode(pack, text), ...found.map(({ tactic }) => tactic)])];
}
