/** What an orange panel means: the twin of `fieldapp.scene.dangerous_goods`. */

import { itemOf, type Language, listOf, packOf, type Rulebook, tableOf, textIn } from "./packs";
import { decide } from "./tables";

export const PACK = "adr";
const UNIDENTIFIED_LOAD_GUIDE = "111";

/** From the North American Emergency Response Guidebook, in metres. Null is unknown, never zero. */
export interface Guidance {
  guide: string;
  isolation_m: number | null;
  fire_m: number | null;
  toxic_m: number | null;
  wet_m: number | null;
}

/** `hazard` is the one read, or else the substance's if it has just one. `warnings` are ids in the pack. */
export interface Panel {
  hazard: string | null;
  un: string | null;
  name: string | null;
  water_reactive: boolean;
  meaning: string | null;
  adr_class: string | null;
  hazards: string[];
  erg: Guidance;
  warnings: string[];
}

type Facts = Partial<Guidance> & { class?: string; hazards?: string[]; solid?: boolean };

/** The operator's table wins, and the built-in one fills in what it leaves out. */
function substance(rules: Rulebook, un: string | null, language: Language): [string | null, Facts] {
  const { lists } = packOf(rules, PACK);
  const items = ["substances", "imported-substances"].flatMap((list) => itemOf(lists[list], un ?? "") ?? []);
  const last = items.at(-1);
  return [last ? textIn(last.text, language) : null, Object.assign({}, ...items.map((item) => item.facts))];
}

export function hazardMeaning(rules: Rulebook, hazard: string, language: Language): string {
  const whole = itemOf(listOf(rules, PACK, "hazard-codes"), hazard);
  if (whole) return textIn(whole.text, language);
  // Only an explosive's code, such as 1.1D, has a 1.
  return [...new Set(hazard.includes(".") ? "1" : hazard.replaceAll("1", ""))]
    .flatMap((sign) => itemOf(listOf(rules, PACK, "hazard-digits"), sign) ?? [])
    .map((digit) => textIn(digit.text, language))
    .join(". ");
}

function guidance(rules: Rulebook, facts: Facts): Guidance {
  const guide = facts.guide || UNIDENTIFIED_LOAD_GUIDE;
  const row = decide(tableOf(rules, PACK, "guides"), { guide: guide.replace(/P$/, "") });
  const usual = (row?.then ?? {}) as Record<string, number>;
  return {
    guide,
    isolation_m: facts.isolation_m || (facts.solid && usual.solid_m) || usual.isolation_m || null,
    fire_m: usual.fire_m ?? null,
    toxic_m: facts.toxic_m ?? null,
    wet_m: facts.wet_m ?? null,
  };
}

export function readPanel(
  read: { hazard?: string | null; un?: string | null },
  rules: Rulebook,
  language: Language = "es",
): Panel {
  const codes = listOf(rules, PACK, "hazard-codes");
  const un = read.un ?? null;
  const [name, facts] = substance(rules, un, language);
  const listed = facts.hazards ?? [];
  const mismatch = !!read.hazard && listed.length > 0 && !listed.includes(read.hazard);
  // Until the panel settles it, every code that the load may have counts.
  const possible = read.hazard ? [read.hazard, ...(mismatch ? listed : [])] : listed;
  const noWater = possible.some((code) => code.startsWith("X"));
  const wet = "wet_m" in facts || possible.some((code) => itemOf(codes, code)?.facts?.wet);
  const hazard = read.hazard || (listed.length === 1 && listed[0]) || null;
  const warnings = {
    "no-water": noWater,
    wet: wet && !noWater,
    mismatch,
    "unknown-hazard": hazard && !hazard.includes(".") && !itemOf(codes, hazard),
    "unknown-un": un && !name,
    radii: true,
  };
  return {
    hazard,
    un,
    name,
    water_reactive: noWater,
    meaning: (hazard && hazardMeaning(rules, hazard, language)) || null,
    adr_class: facts.class ?? null,
    hazards: listed,
    erg: guidance(rules, facts),
    warnings: Object.entries(warnings).flatMap(([id, applies]) => (applies ? id : [])),
  };
}
