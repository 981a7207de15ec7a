export type Point = readonly [x: number, y: number];

interface Props {
  /** Two points make a straight arrow; more are joined in order. */
  through: readonly Point[];
  twoWay?: boolean;
  colour?: string;
  width?: number;
}

function head([fromX, fromY]: Point, [x, y]: Point, size: number) {
  const angle = (Math.atan2(y - fromY, x - fromX) * 180) / Math.PI;
  return (
    <path d="M1.5 0L-1-1.400V1.400Z" transform={`translate(${x} ${y}) rotate(${angle}) scale(${size})`} />
  );
}

export function Arrow({ through, twoWay, colour = "currentColor", width = 6 }: Props) {
  const [first, second] = through;
  const [last, beforeLast] = through.toReversed();
  if (!first || !second || !last || !beforeLast) return null;
  return (
    <g fill={colour} stroke="none">
      <polyline points={through.join(" ")} fill="none" stroke={colour} stroke-width={width} />
      {head(beforeLast, last, width * 1.4)}
      {twoWay && head(second, first, width * 1.4)}
    </g>
  );
}

/** Points along a circle, with angles in degrees from straight down towards the right. */
export function arc([x, y]: Point, radius: number, from: number, to: number): Point[] {
  return Array.from({ length: 17 }, (_, index) => {
    const angle = ((from + ((to - from) * index) / 16) * Math.PI) / 180;
    return [x + Math.sin(angle) * radius, y + Math.cos(angle) * radius];
  });
}
