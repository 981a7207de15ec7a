// UTM and MGRS. The letter after the zone is a latitude band, so S is southern Spain, not "south".
import Mgrs, { LatLon, Utm } from "geodesy/mgrs.js";
import { inSpain, PlaceError, type Point } from "./model";

const BANDS = "CDEFGHJKLMNPQRSTUVWX";
const COLUMNS = ["STUVWXYZ", "ABCDEFGH", "JKLMNPQR"];
const ROWS = "ABCDEFGHJKLMNPQRSTUV";
const SPANISH_ZONES = [27, 28, 29, 30, 31];
// Near a band's edge, people and maps carry on with the neighbour's letter.
const BAND_SLACK_DEG = 0.5;

const START = String.raw`(?<![\d.])(?<!\d,)`;
const EAST = String.raw`(0?\d{6}|\d{3}\.\d{3})(?:[.,](\d{1,4}))?(?!\d)`;
const NORTH = String.raw`(\d{7}|\d\.\d{3}\.\d{3})(?:[.,](\d{1,4}))?(?!\d)`;
const GAP = "[ ,;/:=MENXY]{1,12}";
const ZONE = String.raw`(\d{1,2}) ?([CDF-HJ-NP-W])?`;
export const MGRS = /(?<![-\dA-Z])(2[7-9]|3[01]) ?([Q-U]) ?([A-Z])([A-Z]) ?(\d{3,}|\d{2}(?= \d))(?: (\d+))?/i;

function inBand(point: Point, band: string): Point {
  if (Math.abs(point[0] - (BANDS.indexOf(band) * 8 - 76)) > 4 + BAND_SLACK_DEG)
    throw new PlaceError("bad_grid");
  return point;
}

function projected<T>(project: () => T): T {
  try {
    return project();
  } catch {
    throw new PlaceError("bad_grid");
  }
}

function fromUtm(zone: number, hemisphere: "N" | "S", east: number, north: number): Point {
  if (!(zone >= 1 && zone <= 60 && east > 0 && east < 1e6 && north < 9.3e6)) throw new PlaceError("bad_grid");
  const point = projected(() => new Utm(zone, hemisphere, east, north).toLatLon());
  return [point.lat, point.lon];
}

/** The centre of the square that an upper-case text names. */
export function readMgrs(text: string): Point | undefined {
  const match = MGRS.exec(text);
  if (!match) return;
  const [, zone, band = "", column = "", row = "", first = "", second = ""] = match;
  const digits = first + second;
  if (![4, 6, 8, 10].includes(digits.length) || (second && first.length !== second.length)) {
    throw new PlaceError("mgrs_digits");
  }
  if (!COLUMNS[Number(zone) % 3]?.includes(column) || !ROWS.includes(row)) throw new PlaceError("bad_grid");
  const half = digits.length / 2;
  const metres = (part: string) => Number(part.padEnd(5, "0")) + 10 ** (5 - half) / 2;
  const [east, north] = [metres(digits.slice(0, half)), metres(digits.slice(half))];
  const utm = projected(() => new Mgrs(Number(zone), band, column, row, east, north).toUtm());
  return inBand(fromUtm(Number(zone), "N", utm.easting, utm.northing), band);
}

/** The point that an upper-case text gives as zone, easting and northing. */
export function readUtm(text: string): Point | undefined {
  const usual = new RegExp(START + EAST + GAP + NORTH).exec(text);
  const match = usual ?? new RegExp(START + NORTH + GAP + EAST).exec(text);
  if (!match) return;
  const metres = (group: number) => Number(`${match[group]?.replaceAll(".", "")}.${match[group + 1] ?? 0}`);
  const [east, north] = usual ? [metres(1), metres(3)] : [metres(3), metres(1)];
  const [before, after] = [text.slice(0, match.index), text.slice(match.index + match[0].length)];
  const named =
    new RegExp(String.raw`(?:HUSO|ZONA|ZONE|UTM|\bH)[ :=]*${ZONE}(?![\dA-Z])`).exec(`${before}|${after}`) ??
    new RegExp(String.raw`(?<!\d)${ZONE}[ ,;:/=XYE]*$`).exec(before) ??
    new RegExp(String.raw`^[ ,;/(MN]+${ZONE}\)?$`).exec(after);
  if (!named) {
    const zones = SPANISH_ZONES.filter((zone) => inSpain(fromUtm(zone, "N", east, north)));
    const figures = `${String(Math.floor(east)).padStart(6, "0")} ${Math.floor(north)}`;
    throw new PlaceError(
      "zone_missing",
      zones.map((zone) => `${zone}N ${figures}`),
    );
  }
  const [zone, band = "N"] = [Number(named[1]), named[2]];
  // N is how GIS programs write "northern hemisphere".
  if (band !== "N") return inBand(fromUtm(zone, band < "N" ? "S" : "N", east, north), band);
  if (!SPANISH_ZONES.includes(zone)) throw new PlaceError("bad_grid");
  return fromUtm(zone, "N", east, north);
}

/** The point in UTM and in MGRS, to the metre. The polar regions have neither. */
export function gridReferences(lat: number, lon: number): [string, string] | undefined {
  if (Math.abs(lat) >= 79) return;
  const utm = new LatLon(lat, lon === 180 ? -180 : lon).toUtm();
  const square = utm.toMgrs();
  const [zone, east, north] = [
    `${utm.zone}${square.band}`,
    Math.floor(utm.easting),
    Math.floor(utm.northing),
  ];
  const inSquare = (metres: number) => String(metres % 100_000).padStart(5, "0");
  return [
    `${zone} ${east} ${north}`,
    `${zone} ${square.e100k}${square.n100k} ${inSquare(east)} ${inSquare(north)}`,
  ];
}
