/** Reading what one part of a pack says of another. */

import { type Item, itemOf, type Pack } from "../packs";

export const itemsOf = (pack: Pack, list: string): Item[] => pack.lists[list]?.items ?? [];

/** An id that its list lacks stands for itself, so that a slip in a pack hides no rule. */
export const entry = (pack: Pack | undefined, list: string, id: string): Item =>
  itemOf(pack?.lists[list], id) ?? { id, text: { es: id } };

/** A fact that is a list of ids. */
export const idsIn = (item: Item, fact: string): string[] =>
  (item.facts?.[fact] as string[] | undefined) ?? [];
