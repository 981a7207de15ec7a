export type Point = [lat: number, lon: number];

/** WGS84 coordinates, a road and kilometre point, or both. */
export interface Place {
  lat?: number;
  lon?: number;
  accuracy_m?: number;
  /** The coordinates are only the middle of a map's view, not a pin. */
  view_centre?: boolean;
  road?: string;
  km?: number;
  direction?: string;
}

export type Cause =
  | "unreadable"
  | "too_long"
  | "ambiguous"
  | "one_coordinate"
  | "out_of_range"
  | "over_sixty"
  | "hemispheres"
  | "zone_missing"
  | "bad_grid"
  | "mgrs_digits"
  | "datum"
  | "short_link"
  | "link_without_place"
  | "km_missing"
  | "road_missing"
  | "bad_km";

/** The text is not one place. Each of `candidates` is a text that reads in one way only. */
export class PlaceError extends Error {
  override readonly cause: Cause;
  readonly candidates: string[];

  constructor(cause: Cause, candidates: string[] = []) {
    super(cause);
    this.cause = cause;
    this.candidates = [...new Set(candidates)];
  }
}

/** What `read` returns, or the reason why it could not. */
export function attempt<T>(read: () => T): T | PlaceError {
  try {
    return read();
  } catch (error) {
    if (error instanceof PlaceError) return error;
    throw error;
  }
}

/** Roughly, coastal waters included. It decides when to ask, never what is refused. */
export function inSpain([lat, lon]: Point): boolean {
  return (
    (lat >= 35 && lat <= 44.5 && lon >= -10 && lon <= 5) ||
    (lat >= 27 && lat <= 29.8 && lon >= -18.5 && lon <= -13)
  );
}

export function lettered([lat, lon]: Point): string {
  return `${Math.abs(lat).toFixed(6)} ${lat < 0 ? "S" : "N"} ${Math.abs(lon).toFixed(6)} ${lon < 0 ? "W" : "E"}`;
}
