/** The call signs and the alphabet of Badajoz: the twin of `fieldapp.scene.regions.radio`. */

import type { Item, Pack } from "../packs";
import { entry, itemsOf } from "./entries";
import { type Match, match, plain } from "./names";

export interface CallSign {
  code: string;
  station?: Item;
  vehicle?: Item;
  post?: Item;
}

/** Every call sign but those made of a firefighter's personal code. */
export const directory = (pack: Pack): CallSign[] => [
  ...itemsOf(pack, "posts").map((post) => ({ code: post.id, post })),
  ...itemsOf(pack, "stations").flatMap((station) => [
    { code: `P-${station.id}`, station },
    { code: `JP-${station.id}`, station, post: entry(pack, "numbered_posts", "JP") },
    ...itemsOf(pack, "vehicle_types").map((vehicle) => ({
      code: `M-${station.id.padStart(2, "0")}${vehicle.id}`,
      station,
      vehicle,
    })),
  ]),
];

const alphabet = (pack: Pack): Item[] => [...itemsOf(pack, "letters"), ...itemsOf(pack, "other_signs")];

/** "Mike 1 4 6" as "M146". The protocol itself writes both Charli and Charly. */
function written(pack: Pack, text: string): string {
  const signs = new Map(alphabet(pack).map(({ id, text }) => [plain(text.es), id])).set("charly", "C");
  return (plain(text).match(/[a-z]+|[0-9]+/g) ?? [])
    .map((part) => signs.get(part) ?? part.toUpperCase())
    .join("");
}

const comparable = (code: string): string => code.replace(/([A-Z])-?0*(?=[0-9])/g, "$1");

function names({ station, vehicle, post }: CallSign): string[] {
  const [what, where] = [vehicle ?? post, station?.text.es ?? ""];
  if (!what) return [where, `parque ${where}`];
  return [what.text.es, what.text.en].flatMap((words) => (words ? `${words} ${where}` : []));
}

/** From a call sign, written or spoken, or from words such as "nodriza de Villafranca". */
export function readCallSign(pack: Pack, text: string): Match<CallSign> {
  const [signs, typed] = [directory(pack), written(pack, text)];
  const code = comparable(/^\d+$/.test(typed) ? `M${typed}` : typed).replace(/^B0$/, "BASE");
  const personal = /^B\d{1,5}$/.test(typed)
    ? { code: `B-${typed.slice(1)}`, post: entry(pack, "numbered_posts", "B") }
    : undefined;
  const sure = signs.find((sign) => comparable(sign.code) === code) ?? personal;
  if (sure) return { sure, found: [sure] };
  const named = match(text, signs, names);
  return named.found.length === 1 ? { ...named, sure: named.found[0] } : named;
}

/** The word for each letter and digit. A sign that has none is kept as it is; spaces and dashes go. */
export function spell(pack: Pack, text: string): Item[] {
  const known = new Map(alphabet(pack).map((item) => [item.id, item]));
  const signs = [
    ...text
      .normalize("NFKC")
      .replace(/[\s.\-‐-―]/g, "")
      .toUpperCase(),
  ];
  return signs.map(
    (sign) => known.get(sign) ?? known.get(plain(sign).toUpperCase()) ?? { id: sign, text: { es: sign } },
  );
}
