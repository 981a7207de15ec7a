/** An entry in words: the twin of `fieldapp.scene.sentences`. Import it only from screens that load on demand. */

import generated from "../generated/kind-words.json";
import type { AnyEntry } from "./entries";
import type { Ledger } from "./ledger";
import { itemOf, type Language, textIn } from "./packs";

type Bilingual = readonly string[];

interface KindWords {
  says: Bilingual;
  words: Record<string, Record<string, Bilingual>>;
  lists: Record<string, string>;
}

export interface Telling {
  /** Says nothing clinical, as a report must not. */
  public?: boolean;
  /** Names the devices that have not written in the log. */
  callSigns?: ReadonlyMap<string, string>;
}

const KIND_WORDS: Record<string, KindWords> = generated.kinds;
const RULES: Record<string, { says: Bilingual; cite: string }> = generated.rules;
const PHRASES = generated.phrases;
const LONGEST_QUOTATION_CHAIN = 2;

const pick = (words: Bilingual, language: Language): string => words[language === "en" ? 1 : 0] ?? "";

function listed(entry: AnyEntry, ledger: Ledger, name: string, id: string) {
  const [pack = "", list = ""] = KIND_WORDS[entry.kind]?.lists[name]?.split("/") ?? [];
  return itemOf(ledger.rules[pack]?.lists[list], id);
}

/** A pack has the last word on its own questions, whatever the sender marked. */
const asksInPrivate = (entry: AnyEntry, ledger: Ledger): boolean =>
  Object.keys(KIND_WORDS[entry.kind]?.lists ?? {}).some(
    (name) => listed(entry, ledger, name, String(entry.data[name]))?.facts?.private === true,
  );

/** Whether reports must leave the entry out. What cannot be read might be anything, so it is. */
export const isClinical = (entry: AnyEntry, ledger: Ledger): boolean =>
  !entry.spec ||
  entry.spec.clinical === true ||
  (entry.spec.defaults?.clinical !== undefined && entry.data.clinical === true) ||
  asksInPrivate(entry, ledger) ||
  (entry.kind === "note.added" &&
    ledger.of("note.withheld").some(({ data }) => ledger.get(data.note) === entry));

/** What a deviation broke, and where the procedure says so. */
export function ruleInWords(rule: string, language: Language): { text: string; cite: string } {
  const known = RULES[rule];
  return known ? { text: pick(known.says, language), cite: known.cite } : { text: rule, cite: "" };
}

export function sentence(
  entry: AnyEntry,
  ledger: Ledger,
  language: Language,
  telling: Telling = {},
  depth = LONGEST_QUOTATION_CHAIN,
): string {
  const { spec } = entry;
  const kind = KIND_WORDS[entry.kind];
  if (!spec || !kind) return pick(PHRASES.unreadable, language);
  if (telling.public && isClinical(entry, ledger)) return pick(PHRASES.withheld, language);
  const hidden = telling.public && Array.isArray(spec.clinical) ? spec.clinical : [];

  const named = (name: string, value: string): string => {
    const item = listed(entry, ledger, name, value);
    if (item) return textIn(item.text, language);
    const target = spec.refers?.[name];
    if (target === "victim") return ledger.label(value);
    if (target === "device")
      return ledger.callSign(value) || telling.callSigns?.get(value) || pick(PHRASES.unknownDevice, language);
    if (target !== "event") return value;
    const other = ledger.get(value);
    if (!other) return pick(PHRASES.missing, language);
    return depth ? sentence(other, ledger, language, telling, depth - 1) : "…";
  };

  const inWords = (name: string, value: unknown): string => {
    if (Array.isArray(value)) return value.map((each) => inWords(name, each)).join(", ");
    if (value === undefined || typeof value === "object") return "";
    const words = kind.words[name] ?? {};
    if (Object.hasOwn(words, String(value))) return pick(words[String(value)] ?? [], language);
    if (typeof value === "boolean") return pick(PHRASES[`${value}`], language);
    if (typeof value !== "number") return named(name, String(value));
    return value
      .toFixed(6)
      .replace(/\.?0+$/, "")
      .replace(".", language === "es" ? "," : ".");
  };

  const field = (name = ""): string => (hidden.includes(name) ? "" : inWords(name, entry.data[name]));

  return pick(kind.says, language).replace(
    /\[([^\]]*)\]|\{(\w+)\}/g,
    (_, optional: string, name?: string) => {
      if (name) return field(name);
      const complete = [...optional.matchAll(/\{(\w+)\}/g)].every((inner) => field(inner[1]));
      return complete ? optional.replace(/\{(\w+)\}/g, (_, inner: string) => field(inner)) : "";
    },
  );
}
