// Read a place as people type or paste it. `fieldapp.scene.places` is the twin of this folder.
import { readDegrees } from "./degrees";
import { MGRS, readMgrs, readUtm } from "./grids";
import { LINK, readLink } from "./links";
import { attempt, type Place, PlaceError } from "./model";
import { readRoad, withoutRoad } from "./roads";

const LONGEST = 2000;
const LOOK_ALIKES: [RegExp, string][] = [
  [/[\u200b-\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g, ""],
  [/[\p{Cc} \xa0\u2000-\u200a\u2028\u2029\u202f\u3000]+/gu, " "],
  [/[º˚ᵒ]/g, "°"],
  [/[’‘′´`ʼ]/g, "'"],
  [/[”“″]|''/g, '"'],
  [/[−‐‑‒–—]/g, "-"],
];

function tidy(text: string): string {
  if ([...text].length > LONGEST) throw new PlaceError("too_long");
  return LOOK_ALIKES.reduce((plain, [pattern, mark]) => plain.replace(pattern, mark), text).trim();
}

const rounded = (degrees: number) => Math.floor(degrees * 1e7 + 0.5) / 1e7;

/** The road and kilometre point that a text holds, whatever else it says. */
export function roadIn(text: string): Place | undefined {
  return readRoad(tidy(text).replace(LINK, "|").replace(new RegExp(MGRS, "gi"), "|"));
}

/** The coordinates that a text holds, whatever else it says. */
export function pointIn(written: string): Place | undefined {
  const link = tidy(written).match(LINK)?.[0];
  if (link) return readLink(link);
  const text = tidy(written).replace(/WGS[- ]?84|ETRS[- ]?89|REGCAN[- ]?95/gi, " ");
  if (/\bED[- ]?50\b/i.test(text)) throw new PlaceError("datum");
  const rest = withoutRoad(text).toUpperCase();
  const point = readMgrs(text.toUpperCase()) ?? readUtm(rest) ?? readDegrees(rest);
  return point && { lat: rounded(point[0]), lon: rounded(point[1]) };
}

/** The one place that a text means. Throws `PlaceError`, with candidates if there are several. */
export function readPlace(text: string): Place {
  const results = [attempt(() => pointIn(text)), attempt(() => roadIn(text))];
  const [point, road] = results.map((result) => (result instanceof PlaceError ? undefined : result));
  // Half a road beside good coordinates is only a description, and so is a stray figure beside a road.
  const harmless = point ? ["km_missing", "road_missing"] : road ? ["one_coordinate", "short_link"] : [];
  const fault = results.find((result) => result instanceof PlaceError && !harmless.includes(result.cause));
  if (fault) throw fault;
  if (!point && !road) throw new PlaceError("unreadable");
  return { ...point, ...road };
}
