// A comma may be a decimal mark or a separator, and a letter may belong to either neighbour. So every
// reading is tried: one that makes sense is the answer, and several are a question.
import { attempt, type Cause, inSpain, lettered, PlaceError, type Point } from "./model";

const WORDS: [RegExp, string][] = [
  [/^(NORTE|NORTH|N)$/, "N"],
  [/^(SUR|SOUTH|S)$/, "S"],
  [/^(ESTE|EAST|E)$/, "E"],
  [/^(OESTE|WEST|O|W)$/, "W"],
  [/^(LAT|LATITUDE?)$/, "Y"],
  [/^(LONG?|LNG|LONGITUDE?)$/, "X"],
  [/^(GRADOS?|DEG|DEGREES?)$/, "°"],
  [/^(MIN|MINUTOS?|MINUTES?)$/, "'"],
  [/^(SEG|SEGUNDOS?|SECONDS?)$/, '"'],
];
const NUMBER = String.raw`(\d+(?:\.\d+)?)`;
const ANGLE = new RegExp(
  `^(?:([XY]) ?)?(?:([NSEW]) ?)?([-+])? ?${NUMBER}` +
    `(?:(?: ?° ?|[ :])${NUMBER}(?:(?: ?' ?|[ :])${NUMBER}(?: ?")?|(?: ?')?)|(?: ?°)?)(?: ?([NSEW]))?$`,
);
const LONGEST = 90;

interface Angle {
  value: number;
  axis: string | undefined;
  parts: number;
  fault: Cause | undefined;
}

function angle(text: string): Angle | null {
  const match = ANGLE.exec(text.replace(/^[ ,;/]+|[ ,;/]+$/g, ""));
  if (!match) return null;
  const [, label, before, sign, degrees, minutes, seconds, after] = match;
  const parts = [degrees, minutes, seconds].filter((part) => part !== undefined);
  if ((before && after) || parts.slice(0, -1).some((part) => part.includes("."))) return null;
  const letter = before ?? after;
  const axis = letter ? ("NS".includes(letter) ? "Y" : "X") : label;
  let fault: Cause | undefined = parts.slice(1).some((part) => Number(part) >= 60) ? "over_sixty" : undefined;
  if ((label && label !== axis) || (sign === "-" && (letter === "N" || letter === "E")))
    fault = "hemispheres";
  const size = parts.reduce((sum, part, place) => sum + Number(part) / 60 ** place, 0);
  return {
    value: sign === "-" || letter === "S" || letter === "W" ? -size : size,
    axis,
    parts: parts.length,
    fault,
  };
}

function* pairs(text: string): Generator<[Angle, Angle]> {
  const [first = "", ...rest] = text.replace(/(\d),(?=\d)/g, "$1|").split("|");
  if (rest.length > 3) return;
  const readings = rest.reduce(
    (heads, piece) => heads.flatMap((head) => [`${head}.${piece}`, `${head},${piece}`]),
    [first],
  );
  for (const reading of readings) {
    for (let cut = 1; cut < reading.length; cut++) {
      if (/^[\d.]{2}$/.test(reading.slice(cut - 1, cut + 1))) continue;
      const [left, right] = [reading.slice(0, cut), reading.slice(cut)];
      const [one, other] = [angle(left), angle(right)];
      if (one && other && (one.parts === other.parts || (left.includes("°") && right.includes("°"))))
        yield [one, other];
    }
  }
}

function pointsOf(first: Angle, second: Angle, ask: boolean): Point[] {
  const fault =
    first.fault ?? second.fault ?? (first.axis && first.axis === second.axis ? "hemispheres" : null);
  if (fault) throw new PlaceError(fault);
  const [one, other] = first.axis === "X" || second.axis === "Y" ? [second, first] : [first, second];
  const [lat, lon] = [one.value, other.value];
  if (Math.abs(lat) > 90 || Math.abs(lon) > 180) throw new PlaceError("out_of_range");
  if (!ask || other.axis || inSpain([lat, lon])) return [[lat, lon]];
  // Abroad as typed, but in Spain with the forgotten minus or in the other order.
  const slips: Point[] = [[lat, -Math.abs(lon)]];
  if (!one.axis) slips.push([lon, lat]);
  return [...slips.filter(inSpain), [lat, lon]];
}

function read(text: string, ask: boolean): Point[] {
  if (angle(text.replaceAll(",", "."))) throw new PlaceError("one_coordinate");
  const results = [...pairs(text)].map(([one, other]) => attempt(() => pointsOf(one, other, ask)));
  const points = results.flatMap((result) => (result instanceof PlaceError ? [] : result));
  if (results.length && !points.length) throw results[0];
  return points;
}

/** The coordinates in an upper-case text. `ask` questions a pair that looks like a slip. */
export function readDegrees(text: string, ask = true): Point | undefined {
  const stretches = text
    .replace(
      /([A-ZÀ-Ü]+)(?:\.? ?[:=]|\.(?!\d))?/g,
      (_, word) => WORDS.find(([names]) => names.test(word))?.[1] ?? "|",
    )
    .split("|")
    .map((part) => part.replace(/[ ()[\]]+/g, " ").replace(/^[ ,;.:/]+|[ ,;.:/]+$/g, ""));
  const points = stretches
    // Among other words, plain small numbers are house numbers or counts.
    .filter(
      (stretch) =>
        (stretches.length === 1 || /\d[.,]\d{3}|°.*°|[.,]\d{2},? -\d+[.,]/.test(stretch)) &&
        stretch.length <= LONGEST,
    )
    .flatMap((stretch) => read(stretch.replace(/^- | -$|([NSEW]) -(?= )/g, "$1"), ask));
  const readings = new Set(points.map(lettered));
  if (readings.size > 1) throw new PlaceError("ambiguous", [...readings]);
  return points[0];
}
