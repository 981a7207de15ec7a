import { formatNumber } from "../../i18n";
import { t } from "../../i18n/weather";
import type { Bounds } from "../../scene";
import { LEVELS, type Level, type Scale } from "../../scene/regions/weather";

const INSIDE = { gte: "≥", gt: ">", lte: "≤", lt: "<" };
const OUTSIDE = { gte: "<", gt: "≤", lte: ">", lt: "≥" };

const written = (edge: Bounds | undefined, signs: typeof INSIDE): string[] =>
  Object.entries(edge ?? {}).map(
    ([side, value]) => `${signs[side as keyof Bounds]}\u00a0${formatNumber(value)}`,
  );

/** A level's exact edges, such as "≥ 15 and < 30". Empty where they are not known. */
export function rangeOf({ edges }: Scale, level: Level): string {
  if (level !== "green" && !edges[level]) return "";
  const next = LEVELS[LEVELS.indexOf(level) + 1];
  return [...written(edges[level], INSIDE), ...written(next && edges[next], OUTSIDE)].join(` ${t("and")} `);
}
