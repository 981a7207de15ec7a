import type { Angles, Grip } from "./poses";

export const SLEEVE = { left: "#1d5fd6", right: "#c2410c" } as const;
export type Side = keyof typeof SLEEVE;
const UPPER = 60;
const FORE = 52;

const FIST = "M0-10Q4-15 12-15H24Q31-15 31-8V8Q31 15 24 15H12Q4 15 0 10Z";
const KNUCKLES = "M19-7.500H31M19 0H31M19 7.500H31";
const THUMB = "M0-10Q5-14 6-22L7-33Q13-40 18-32L18-15H24Q31-15 31-8V8Q31 15 24 15H12Q4 15 0 10Z";
const FLAT = "M0-9Q18-12 42-6Q48-1 42 3L24 5Q20 11 10 11L0 10Z";
const OPEN = "M0-9L8-12L17-22Q24-24 23-17L19-11H39Q45-8 41-5Q48-2 43 1Q46 5 40 7Q41 12 35 12H10L0 9Z";

/** A glove that points along x, for an arm held out level: up is up. */
export function Hand({ grip }: { grip: Grip }) {
  const flipped = grip === "thumb_down" || grip === "palm_up";
  const flat = grip === "palm_down" || grip === "palm_up";
  return (
    <g transform={flipped ? "scale(1 -1)" : undefined} stroke="#111" stroke-width="2.5">
      <path d={flat ? FLAT : grip === "open" ? OPEN : grip === "fist" ? FIST : THUMB} fill="#fff" />
      {flat && <path d="M10 3L24 5" stroke-width="1.8" />}
      {/* The pointer shows which way the palm faces. */}
      {flat && <path d="M20 15H38L29 26Z" fill="currentColor" stroke="none" />}
      {!flat && <path d={grip === "open" ? "M27-5H41M27 1H43M27 7H40" : KNUCKLES} stroke-width="1.8" />}
    </g>
  );
}

const step = (angle: number, length: number) =>
  [Math.sin((angle * Math.PI) / 180) * length, Math.cos((angle * Math.PI) / 180) * length] as const;

interface Props {
  side: Side;
  angles: Angles;
  grip: Grip;
  /** Where the shoulder is. */
  x: number;
  /** 1 when the arm opens towards the reader's right, -1 towards the left. */
  opens: 1 | -1;
  /** One letter, worn at the elbow, so that colour is not the only cue. */
  badge?: string;
}

export function Arm({ side, angles: [upper, fore, hand], grip, x, opens, badge }: Props) {
  const [elbowX, elbowY] = step(upper, UPPER);
  const [foreX, foreY] = step(fore, FORE);
  const wrist = `${elbowX + foreX} ${elbowY + foreY}`;
  const bones = `M0 0L${elbowX} ${elbowY}L${wrist}`;
  return (
    <g data-arm={side} transform={`translate(${x} 0)`}>
      <g transform={`scale(${opens} 1)`} fill="none">
        <path d={bones} stroke="currentColor" stroke-width="28" />
        <path d={bones} stroke={SLEEVE[side]} stroke-width="23" />
        <g data-hand={side} transform={`translate(${wrist}) rotate(${90 - hand}) scale(1.15)`}>
          <Hand grip={grip} />
        </g>
      </g>
      {badge && <Badge side={side} x={opens * elbowX} y={elbowY} letter={badge} />}
    </g>
  );
}

export function Badge({ side, x, y, letter }: { side: Side; x: number; y: number; letter: string }) {
  return (
    <g transform={`translate(${x} ${y})`}>
      <circle r="15" fill="#fff" stroke={SLEEVE[side]} stroke-width="3" />
      <text
        y="7.5"
        font-size="21"
        font-weight="800"
        text-anchor="middle"
        fill="#111"
        font-family="Georgia, serif"
      >
        {letter}
      </text>
    </g>
  );
}
