// A road and its kilometre point (punto kilométrico), such as `A-7 pk 12+300`.
import { type Place, PlaceError } from "./model";

const START = String.raw`(?<![\dA-ZÀ-ü])(?!KM|PK|DE |LA |EL |EN |AL )`;
const MARK = String.raw`(?:P\.? ?K\.?M?|KMS?|(?:PUNTO )?KIL[OÓ]METR(?:O|ICO)|PUNTO KILOMÉTRICO|KILOMETER|KILOMETRE)`;
const ROAD = new RegExp(
  String.raw`${START}(?:([A-Z]{1,3}(?:-[A-Z])?) ?- ?([A-Z]?\d{1,4})|([A-Z]{1,3})(\d{1,4})` +
    String.raw`|(N)[- ]?(VI|IV|V|I{1,3}))([A-Z])??(?:(?![\dA-Z°])|(?=${MARK}))(?![.,]\d{3}|\.\d)`,
  "gi",
);
const SPACED_ROAD = new RegExp(
  String.raw`${START}([A-Z]{1,2}) (\d{1,4})([A-Z])?(?=[ ,]*${MARK}[ .:]*\d)`,
  "gi",
);
const FIGURE = String.raw`(\d+(?:[.,']\d+)*(?: ?\+ ?\d+|[.,]? \d{1,3}(?=$| SENTIDO))?)`;
const KM = new RegExp(
  String.raw`(?<![A-Z])${MARK}[ .:=]*(-?)${FIGURE}(?:(?:-|/| AL? | Y )${FIGURE}(?!\d| ?[MK]))?`,
  "gi",
);
const BARE_KM = new RegExp(`[ ,]+()${FIGURE}(?: ?KM)?(?=$|,? (?:SENTIDO|DIRECCI|HACIA))`, "iy");
const DIRECTION = /\b(?:SENTIDO|DIRECCI[OÓ]N|HACIA|TOWARDS):? (?:A )?([^,;.()|\d]*[^-,;.()|\d ])/i;
// The longest Spanish road has about 1,250 km, so `12.300` can only be 12.3.
const KM_LIMIT = 2000;

function nameOf(match: RegExpExecArray): string {
  const [prefix = "", number = ""] = match.slice(1, -1).filter(Boolean);
  // Mallorca's Ma-20 is not Málaga's MA-20, and an old stretch of a road takes a small a.
  const suffix = (match.at(-1) ?? "").toUpperCase().replace("A", "a");
  return `${["Ma", "Me"].includes(prefix) ? prefix : prefix.toUpperCase()}-${number.toUpperCase()}${suffix}`;
}

function readingsOf(written: string): string[] {
  const figure = written.replaceAll(" ", "").replaceAll("'", ",");
  // A phone's keyboard puts a space after the comma of "12,5", and some write 1118 as "1 118".
  const [, whole, rest] = /^(\d+)[.,]? (\d+)$/.exec(written) ?? [];
  if (whole) return [`${whole}.${rest}`, /^1\d{3}$/.test(figure) ? figure : whole];
  const [, posts, metres = ""] = /^(\d+|1\.\d{3})\+(\d{1,3})$/.exec(figure) ?? [];
  if (posts) return [metres.padStart(3, "0"), metres].map((part) => `${posts.replace(".", "")}.${part}`);
  if (/^1\.\d{3}$/.test(figure)) return [figure, figure.replace(".", "")];
  const grouped = /^1(?:\.(\d{3}),|,(\d{3})\.)(\d+)$/.exec(figure);
  if (grouped) return [`1${grouped[1] ?? grouped[2]}.${grouped[3]}`];
  return /^\d+(?:[.,]\d+)?$/.test(figure) ? [figure.replace(",", ".")] : [];
}

function kilometres(figure: string): number[] {
  const readings = readingsOf(figure).map(Number);
  if ((readings[0] ?? KM_LIMIT) >= KM_LIMIT) throw new PlaceError("bad_km");
  return readings;
}

/** As on a kilometre post, which reads in one way only: `12`, or `12+300`. */
export function kmText(km: number): string {
  const metres = Math.floor(km * 1000 + 0.5);
  return Math.floor(metres / 1000) + (metres % 1000 ? `+${String(metres % 1000).padStart(3, "0")}` : "");
}

const orElse = <T>(found: T[], otherwise: T[]) => (found.length ? found : otherwise);

function scan(text: string): { roads: RegExpExecArray[]; marks: RegExpExecArray[] } {
  const all = orElse([...text.matchAll(ROAD)], [...text.matchAll(SPACED_ROAD)]);
  // A European route number only doubles the Spanish one.
  const roads = orElse(
    all.filter((road) => !nameOf(road).startsWith("E-")),
    all,
  );
  const only = roads.length === 1 ? roads[0] : undefined;
  BARE_KM.lastIndex = only ? only.index + only[0].length : 0;
  const bare = only && BARE_KM.exec(text);
  return { roads, marks: orElse([...text.matchAll(KM)], bare ? [bare] : []) };
}

/** The text with its road and kilometre point cut out, so that their figures are not read again. */
export function withoutRoad(text: string): string {
  const { roads, marks } = scan(text);
  // With no kilometre point, "N40" or "N - 3" may well be half of a pair of coordinates.
  return [...roads, ...marks]
    .filter((match) => marks.length || /^[A-Z]+-\d+$/i.test(match[0]))
    .reduce(
      (rest, { index, 0: { length } }) =>
        rest.slice(0, index) + "|".repeat(length) + rest.slice(index + length),
      text,
    );
}

export function readRoad(text: string): Place | undefined {
  const { roads, marks } = scan(text);
  const last = marks.at(-1);
  if (!roads.length && !last) return;
  if (!roads.length || !last) throw new PlaceError(last ? "road_missing" : "km_missing");
  if (marks.some((mark) => mark[1])) throw new PlaceError("bad_km");
  // In "A-7 km 12, enlace con la CV-35", the road that follows is only a landmark.
  const names = orElse(
    roads.filter((road) => road.index < last.index),
    roads,
  ).map(nameOf);
  const kms = marks.flatMap((mark) => mark.slice(2).filter(Boolean).flatMap(kilometres));
  const direction = DIRECTION.exec(withoutRoad(text))?.[1];
  if (new Set(names).size > 1 || new Set(kms).size > 1) {
    const way = direction ? ` sentido ${direction}` : "";
    const candidates = names.flatMap((name) => kms.map((km) => `${name} km ${kmText(km)}${way}`));
    throw new PlaceError("ambiguous", candidates.slice(0, 12));
  }
  return { road: names[0], km: kms[0], ...(direction && { direction }) };
}
