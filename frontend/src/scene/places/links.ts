// `geo:` addresses and the links that Google Maps, Apple Maps, OpenStreetMap and Waze share.
import { readDegrees } from "./degrees";
import { type Place, PlaceError, type Point } from "./model";

export const LINK =
  /(?:\bgeo: ?|\b(?:https?|maps|waze|comgooglemaps):\/\/|\b[a-z]+\.[a-z]{2,7}\/)(?:, |[^ ])+/gi;
const SHORT =
  /goo\.gl\/|g\.co\/|share\.google\/|osm\.org\/go\/|waze\.com\/ul\/h|maps\.apple(?:\.com)?\/p\/|bit\.ly\//;
const N = String.raw`([-+]?\d+(?:\.\d+)?)`;
const PAIR = String.raw`${N}[, ]+${N}(?![\d.°])`;
// Most trusted first. A link often holds both a pin and the centre of the view, which can be far apart.
const PINS = [
  `^.*!3d${N}!4d${N}`,
  `[?&]mlat=${N}.*&mlon=${N}`,
  String.raw`[?&](?:destination|daddr|to)=(?:ll\.)?${PAIR}`,
  `[?&](?:q|query|coordinate|latlng)=(?:loc: ?)?${PAIR}`,
  `/(?:place|search|dir/[^@]*)/${PAIR}/?(?:$|[@?]|data)`,
  String.raw`^geo: ?(?!0,0\?)${PAIR}`,
  `[?&]ll=${PAIR}`,
];
const CENTRES = [`/@${PAIR}`, `[?&](?:center|sll)=${PAIR}`, `map=[0-9.]+/${N}/${N}`, `[?&]lat=${N}&lon=${N}`];
const ROUTE = /\/dir\/|\/directions|[?&](?:destination|daddr)=/;

function find(patterns: string[], link: string): Point | undefined {
  const match = patterns.map((pattern) => new RegExp(pattern).exec(link)).find(Boolean);
  if (!match) return;
  const [lat, lon] = [Number(match[1]), Number(match[2])];
  if (Math.abs(lat) > 90 || Math.abs(lon) > 180) throw new PlaceError("out_of_range");
  return [lat, lon];
}

// decodeURIComponent throws on a link that a chat app has cut short.
const unquote = (link: string) =>
  link.replace(/(%[\da-f]{2})+/gi, (run) =>
    new TextDecoder().decode(Uint8Array.from(run.slice(1).split("%"), (byte) => Number.parseInt(byte, 16))),
  );

export function readLink(written: string): Place {
  const link = unquote(written)
    .toLowerCase()
    .replaceAll("+", " ")
    .replace(/[.,)>]+$/, "");
  if (/;crs=(?!wgs84)/.test(link)) throw new PlaceError("datum");
  const degrees = /(?:\/place\/|\/search\/|[?&]q(?:uery)?=)([^/&]*°[^/&]*)/.exec(link)?.[1];
  const pin = find(PINS, link) ?? (degrees && readDegrees(degrees.toUpperCase(), false));
  if (pin) {
    const accuracy = /;u=(\d{1,6}(?:\.\d+)?)/.exec(link)?.[1];
    return { lat: pin[0], lon: pin[1], ...(accuracy && { accuracy_m: Number(accuracy) }) };
  }
  const centre = !ROUTE.test(link) && find(CENTRES, link);
  if (centre) return { lat: centre[0], lon: centre[1], view_centre: true };
  throw new PlaceError(SHORT.test(link) ? "short_link" : "link_without_place");
}
