const STEPS_S = [5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600];
const MOST_STEPS = 5;

export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? 0) + (sorted[Math.ceil(middle)] ?? 0)) / 2;
}

/** Round marks from zero, in seconds. A case logged hours late is left off the scale, or it would squash the rest. */
export function ticksFor(values: readonly number[], target = 0): number[] {
  const far = Math.max(60, 6 * median(values), 3 * target);
  const longest = values.reduce((most, value) => (value <= far && value > most ? value : most), target * 1.1);
  const step =
    STEPS_S.find((each) => each * MOST_STEPS >= longest) ?? Math.ceil(longest / MOST_STEPS / 3600) * 3600;
  return Array.from({ length: Math.max(1, Math.ceil(longest / step)) + 1 }, (_, place) => place * step);
}
