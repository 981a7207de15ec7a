import { Arrow, type Point } from "../../helicopter/drawings/Arrow";
import { Clips, COLOURS, Pocket, QuickRelease, Shell, Zip } from "./Vest";

/** The checks that have a picture here, in the order of putting the vest on. */
export const DONNING = ["don_head", "don_zip", "don_clips", "don_release"];

// The movements of putting it on; getting out runs the first three backwards.
// biome-ignore format: one step a line
const MOVES: Point[][][] = [
  [[[-122, -70], [-122, 10]], [[122, -70], [122, 10]]],
  [[[-14, 190], [-14, 84]]],
  [[[-150, 108], [-112, 108]], [[-150, 146], [-112, 146]]],
  [[[-160, 186], [-114, 186]]],
];
// biome-ignore format: one arrow
const PULL_BALL: Point[][] = [[[-44, 234], [-104, 256]]];
// biome-ignore format: one step a line
const FOCUS = [null, [-62, 46, 44, 180], [-104, 88, 208, 78], [-104, 160, 208, 84]];

export function Donning({ title, item, reverse }: { title: string; item: string; reverse?: boolean }) {
  const step = DONNING.indexOf(item);
  const moves = MOVES[step] ?? [];
  const [x, y, width, height] = FOCUS[step] ?? [];
  const arrows = !reverse ? moves : step === 3 ? PULL_BALL : moves.map((move) => move.toReversed());
  return (
    <svg
      class="water-drawing"
      viewBox="-170 -120 340 395"
      role="img"
      aria-label={title}
      stroke-linejoin="round"
      stroke-linecap="round"
    >
      <g stroke="currentColor" stroke-width="3" transform={step === 0 ? "translate(0 30)" : undefined}>
        <path
          d="M-22-20H22L26 0L84 8Q112 16 118 56L134 200H104L90 100L84 240H-84L-90 100L-104 200H-134L-118 56Q-112 16-84 8L-26 0Z"
          fill={COLOURS.suit}
          opacity="0.45"
        />
        <ellipse cy="-58" rx="40" ry="48" fill={COLOURS.skin} />
        <path d="M-40-64Q-44-110 0-110Q44-110 40-64Q20-90-40-64Z" fill="#4a3426" />
        <path d="M-14-58v2M14-58v2" stroke="#111" stroke-width="6" />
        <path d="M-11-36Q0-29 11-36" fill="none" stroke="#111" stroke-width="2.5" />
      </g>
      <g transform={step === 0 ? "translate(0 -52)" : undefined}>
        <Shell />
        <Pocket />
        <Zip open={step === 0 || (step === 1 && reverse)} />
        {step >= 2 && <Clips open={step === 2 && reverse} />}
        {step === 3 && <QuickRelease />}
      </g>
      {width && (
        <rect
          x={x}
          y={y}
          width={width}
          height={height}
          rx="16"
          fill="none"
          stroke={COLOURS.focus}
          stroke-width="6"
        />
      )}
      {arrows.map((through) => (
        <Arrow key={through.join()} through={through} width={9} />
      ))}
    </svg>
  );
}
