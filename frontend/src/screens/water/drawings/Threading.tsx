import { Arrow, type Point } from "../../helicopter/drawings/Arrow";
import { BELT_Y, Belt, Buckle, Cam, COLOURS, Loop, Pocket, Ring, Shell } from "./Vest";

/** Where each step happens: the side of the vest, the stretch of belt (x) and how far the belt then reaches. */
const STEPS = [
  { id: "ring", back: true, from: -30, to: 30 },
  { id: "tunnel", back: false, from: -14, to: 50 },
  { id: "pull", back: false, from: 44, to: 135 },
  { id: "buckle", back: false, from: 46, to: 106 },
  { id: "back_left", back: true, from: -104, to: -34 },
  { id: "back_right", back: true, from: -30, to: 104 },
  { id: "front_right", back: false, from: -106, to: -68 },
  { id: "cam", back: false, from: -74, to: -12 },
];

export interface ThreadingLabels {
  front: string;
  back: string;
  /** The wearer's left and right. */
  left: string;
  right: string;
}

function Front({ step, to }: { step: number; to: number }) {
  return (
    <>
      <Pocket />
      <Belt d={`M-50 ${BELT_Y}H${step < 3 ? to : 99}`} />
      {step >= 6 && <Belt d={`M-99 ${BELT_Y}H${step === 6 ? -70 : -50}`} />}
      <Loop x={-84} />
      <Loop x={18} width={44} />
      {step !== 2 && <Loop x={86} />}
      {step !== 2 && <Buckle x={62} />}
      <Buckle x={-58} metal />
      <Cam />
    </>
  );
}

function Back({ step, to }: { step: number; to: number }) {
  return (
    <>
      <rect
        x="-15"
        y={BELT_Y - 48}
        width="30"
        height="36"
        fill={COLOURS.webbing}
        stroke="#fff"
        stroke-dasharray="2 3"
      />
      <Ring />
      {step > 0 && <Belt d={`M-99 ${BELT_Y}H${Math.min(to, 99)}`} />}
      {step === 5 && (
        <path d={`M13 ${BELT_Y - 14}a19 19 0 0 1 0 28`} fill="none" stroke={COLOURS.metal} stroke-width="7" />
      )}
      <Loop x={-58} />
      <Loop x={58} />
    </>
  );
}

// The fourth step's three passes, spread out: through the buckle, under the loop and back, through again and over.
// biome-ignore format: one pass a line
const PASSES: [string, Point[], Point][] = [
  ["A", [[-80, 82], [10, 82]], [-96, 82]],
  ["B", [[22, 82], [74, 82], [84, 71], [74, 60], [-2, 60]], [102, 71]],
  ["C", [[-14, 60], [-44, 60], [-54, 49], [-44, 38], [96, 38]], [-76, 46]],
];

function BuckleDetail() {
  const passes = PASSES.map(([letter, through, [x, y]]) => (
    <g key={letter}>
      <Arrow through={through} width={5} colour="#111" />
      <text x={x} y={y + 7} font-size="20" font-weight="800" text-anchor="middle" fill="#111">
        {letter}
      </text>
    </g>
  ));
  return (
    <g transform="translate(0 36)">
      <rect
        x="-116"
        y="18"
        width="232"
        height="86"
        rx="12"
        fill="#fff"
        stroke={COLOURS.focus}
        stroke-width="4"
      />
      <rect x="-34" y="27" width="16" height="68" rx="3" fill="none" stroke="#64748b" stroke-width="5" />
      {passes[0]}
      {passes[1]}
      <rect x="42" y="27" width="16" height="68" fill="#94a3b8" />
      {passes[2]}
    </g>
  );
}

/** One of the eight steps, as the partner sees it. A step that a service added has no picture. */
export function Threading({ title, item, labels }: { title: string; item: string; labels: ThreadingLabels }) {
  const step = STEPS.findIndex(({ id }) => id === item);
  if (!STEPS[step]) return null;
  const { back, from, to } = STEPS[step];
  const Side = back ? Back : Front;
  // biome-ignore format: two points
  const arrow: Point[] = step === 0 ? [[0, 84], [0, 120]] : [[from, 256], [to - 8, 256]];
  return (
    <svg
      class="water-drawing"
      viewBox="-150 -34 300 308"
      role="img"
      aria-label={title}
      stroke-linejoin="round"
    >
      <Shell back={back} />
      <Side step={step} to={to} />
      <rect
        x={from - 2}
        y={step ? 158 : 132}
        width={to - from + 4}
        height={step ? 56 : 84}
        rx="12"
        fill="none"
        stroke={COLOURS.focus}
        stroke-width="5"
      />
      <Arrow through={arrow} width={7} />
      {item === "buckle" && <BuckleDetail />}
      <g fill="currentColor" font-size="16" font-weight="700">
        <text y="-14" text-anchor="middle" font-size="20">
          {back ? labels.back : labels.front}
        </text>
        <text x="-148" y="30">
          {back ? labels.left : labels.right}
        </text>
        <text x="148" y="30" text-anchor="end">
          {back ? labels.right : labels.left}
        </text>
      </g>
    </svg>
  );
}

/** The belt lying flat, ticked, above a twisted one, crossed out. */
export function FlatStrap({ title }: { title: string }) {
  return (
    <svg
      class="water-drawing"
      viewBox="0 0 300 220"
      role="img"
      aria-label={title}
      stroke-linejoin="round"
      stroke-linecap="round"
    >
      <g stroke="currentColor" stroke-width="3">
        <path d="M10 35H220V75H10Z" fill={COLOURS.belt} />
        <path
          d="M10 145H50C75 145 75 185 100 185H130C155 185 155 145 180 145H220V185H180C155 185 155 145 130 145H100C75 145 75 185 50 185H10Z"
          fill={COLOURS.belt}
        />
        <path
          d="M75 165C81 155 87 145 100 145H130C143 145 149 155 155 165C149 175 143 185 130 185H100C87 185 81 175 75 165Z"
          fill="#a16207"
        />
      </g>
      <path d="M16 43H214M16 67H214" stroke="#111" stroke-dasharray="5 5" />
      <path d="M242 56l16 16l30-36" fill="none" stroke="#16a34a" stroke-width="11" />
      <path d="M245 145l40 40m0-40l-40 40" stroke="#ef4444" stroke-width="11" />
    </svg>
  );
}
