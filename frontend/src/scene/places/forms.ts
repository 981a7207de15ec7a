import { gridReferences } from "./grids";
import type { Place } from "./model";

/** One point, in each form that it is read out or passed on in. */
export interface Forms {
  decimal: string;
  /** Degrees and decimal minutes, as an aircraft's navigator takes them. West is always W. */
  pilot: string;
  dms: string;
  utm: string | null;
  mgrs: string | null;
  geo: string;
}

// Rounded as a whole number first, so that 59.9996' carries into the degrees.
function split(degrees: number, steps: number): [whole: number, rest: number] {
  const count = Math.floor(Math.abs(degrees) * steps + 0.5);
  return [Math.floor(count / steps), count % steps];
}

function minutes(degrees: number, letters: string, width: number): string {
  const [whole, thousandths] = split(degrees, 60_000);
  const figure = (thousandths / 1000).toFixed(3).padStart(6, "0");
  return `${letters[Number(degrees < 0)]} ${String(whole).padStart(width, "0")}° ${figure}'`;
}

function seconds(degrees: number, letters: string): string {
  const [whole, tenths] = split(degrees, 36_000);
  const figure = ((tenths % 600) / 10).toFixed(1).padStart(4, "0");
  return `${whole}°${String(Math.floor(tenths / 600)).padStart(2, "0")}'${figure}"${letters[Number(degrees < 0)]}`;
}

const decimal = (degrees: number) =>
  (degrees < 0 ? "-" : "") + (Math.floor(Math.abs(degrees) * 1e5 + 0.5) / 1e5).toFixed(5);

export function formsOf(lat: number, lon: number): Forms {
  const [utm, mgrs] = gridReferences(lat, lon) ?? [null, null];
  return {
    decimal: `${decimal(lat)}, ${decimal(lon)}`,
    pilot: `${minutes(lat, "NS", 2)} ${minutes(lon, "EW", 3)}`,
    dms: `${seconds(lat, "NS")} ${seconds(lon, "EW")}`,
    utm,
    mgrs,
    geo: `geo:${decimal(lat)},${decimal(lon)}`,
  };
}

/** Such as `A-7 km 12,3 sentido Valencia`. */
export function roadText(place: Place, language: "es" | "en" = "es"): string | undefined {
  if (place.road === undefined || place.km === undefined) return;
  const km = String(Number(place.km.toFixed(3))).replace(".", language === "es" ? "," : ".");
  const way = place.direction ? ` ${language === "es" ? "sentido" : "towards"} ${place.direction}` : "";
  return `${place.road} km ${km}${way}`;
}
