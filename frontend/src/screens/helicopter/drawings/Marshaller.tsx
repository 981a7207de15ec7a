import { AircraftAbove, AircraftFront, AircraftSide } from "./Aircraft";
import { Arm, Badge, type Side, SLEEVE } from "./Arm";
import { Arrow, arc, type Point } from "./Arrow";
import { Feet, Profile, Shoulders, Upright } from "./Bodies";
import { anglesAt, type Pose, type Response, strokeMoves } from "./poses";

/** The words for each side, such as "Tu izquierda", and the letter worn on that arm. */
export type SideLabels = Record<Side, { name: string; letter: string }>;

interface ViewProps {
  pose: Pose;
  /** From 0 to 1 along the stroke. */
  progress: number;
  /** Draws the start of the stroke faintly, so that one picture tells the whole movement. */
  still?: boolean;
  labels?: SideLabels;
}

const SIDES = ["left", "right"] as const;
const OPENS = { left: -1, right: 1 } as const;
const SHOULDER = 38;
const NO = "#ef4444";

// biome-ignore format: one arrow a line
const HEADINGS: Partial<Record<Response, Point[]>> = {
  left: [[-80, 0], [-130, 0]],
  right: [[80, 0], [130, 0]],
  up: [[92, 26], [92, -20]],
  down: [[92, -28], [92, 18]],
  hoist: [[92, 44], [92, 0]],
};

const DRIFTS: Partial<Record<Response, Point>> = {
  left: [-30, 0],
  right: [30, 0],
  up: [0, -16],
  down: [0, 16],
};

/** The helicopter ahead, doing what the signal asks. */
function Answer({ response, progress }: { response: Response; progress: number }) {
  const heading = HEADINGS[response];
  const [x, y] = (DRIFTS[response] ?? [0, 0]).map((drift) => drift * (progress - 1));
  return (
    <g transform="translate(0 -240)" stroke="currentColor" stroke-width="3" fill="none">
      <g transform={`translate(${x} ${y})`}>
        <AircraftFront rotor={0.55 + Math.abs(Math.cos(progress * 3 * Math.PI)) * 0.45} />
      </g>
      {heading && <Arrow through={heading} />}
      {response === "hold" && <path d="M88-16V16M104-16V16" stroke-width="9" stroke-linecap="butt" />}
      {response === "landed" && <path d="M-80 33H80" stroke-width="5" />}
      {response.endsWith("hoist") && <path d="M20-10H42V46q-9 2-7 10t13 1" />}
      {(response === "refuse" || response === "no_hoist") && (
        <>
          <Arrow through={response === "refuse" ? (HEADINGS.down ?? []) : (HEADINGS.hoist ?? [])} />
          <path
            d={`M68 ${response === "refuse" ? -26 : -2}l48 48m0-48l-48 48`}
            stroke={NO}
            stroke-width="7"
          />
        </>
      )}
    </g>
  );
}

function Standing({ pose, progress, still, labels }: ViewProps) {
  const arms = (at: number, badges?: SideLabels) =>
    SIDES.map((side) => (
      <Arm
        key={side}
        side={side}
        angles={anglesAt(pose[side], at)}
        grip={pose[side].grip}
        x={OPENS[side] * SHOULDER}
        opens={OPENS[side]}
        badge={badges?.[side].letter}
      />
    ));
  return (
    <>
      <Answer response={pose.response} progress={progress} />
      {SIDES.filter((side) => strokeMoves(pose[side])).map((side) => {
        const [[from], [to]] = [pose[side].from, pose[side].to];
        const margin = Math.sign(to - from) * 9;
        return (
          <g key={side} transform={`scale(${OPENS[side]} 1)`}>
            <Arrow through={arc([SHOULDER, 0], 178, from + margin, to - margin)} twoWay={pose.wave} />
          </g>
        );
      })}
      {still && <g opacity="0.25">{arms(0)}</g>}
      {pose.view === "behind" && arms(progress, labels)}
      <Upright facing={pose.view === "mirror"} />
      {pose.view === "mirror" && arms(progress, labels)}
    </>
  );
}

function Sideways({ pose, progress, still, labels }: ViewProps) {
  const arm = (side: Side, at: number, badge?: string) => (
    <Arm side={side} angles={anglesAt(pose[side], at)} grip={pose[side].grip} x={0} opens={1} badge={badge} />
  );
  const along = (x: number, y: number): Point[] => {
    const points: Point[] = [
      [x - 40, y],
      [x + 40, y],
    ];
    return pose.response === "left" ? points.toReversed() : points;
  };
  return (
    <>
      <g transform="translate(110 -225)">
        <AircraftSide />
        <Arrow through={along(10, 58)} />
      </g>
      <g transform="translate(-120 -22) scale(1.3)">
        <g transform="translate(-4 -9)">{arm("left", progress)}</g>
        <Profile />
        {still && <g opacity="0.25">{arm("right", 0)}</g>}
        {arm("right", progress, labels?.right.letter)}
        <Arrow through={along(115, 78)} width={8} />
      </g>
    </>
  );
}

function Overhead({ pose, progress, still, labels }: ViewProps) {
  const turn = pose.turn ?? 0;
  const upperBody = (at: number, badges?: SideLabels) => (
    <g transform={`rotate(${turn * at})`}>
      {SIDES.map((side) => (
        <g key={side} data-arm={side}>
          <g transform={`scale(${OPENS[side]} 1)`} stroke="currentColor">
            <path d="M46 0L12-118" stroke-width="26" />
            <path d="M46 0L12-118" stroke={SLEEVE[side]} stroke-width="21" />
            <path
              data-hand={side}
              d="M0-118V-166Q14-160 19-120Z"
              fill="#fff"
              stroke="#111"
              stroke-width="2.5"
            />
          </g>
          {badges && <Badge side={side} x={OPENS[side] * 27} y={-72} letter={badges[side].letter} />}
        </g>
      ))}
      <Shoulders />
    </g>
  );
  return (
    <>
      <g transform="translate(0 -180)">
        <g transform={`rotate(${turn * progress * 0.7})`}>
          <AircraftAbove />
        </g>
        <Arrow through={arc([0, 0], 98, 180 - turn * 0.1, 180 - turn * 1.2)} />
      </g>
      <g transform="translate(0 130) scale(1.15)">
        <Feet />
        {still && <g opacity="0.25">{upperBody(0)}</g>}
        {upperBody(progress, labels)}
        <Arrow through={arc([0, 0], 186, 180 - turn * 0.1, 180 - turn)} />
      </g>
    </>
  );
}

const VIEWS = { behind: Standing, mirror: Standing, side: Sideways, above: Overhead };

/** One moment of a marshalling signal. Without `title` it is decoration beside its own name. */
export function Marshaller({ title, ...props }: ViewProps & { title?: string }) {
  const View = VIEWS[props.pose.view];
  const { labels } = props;
  return (
    <svg
      class="helicopter-figure"
      viewBox="-230 -292 460 540"
      role="img"
      aria-label={title}
      aria-hidden={!title}
      stroke-linecap="round"
      stroke-linejoin="round"
    >
      <View {...props} />
      {labels &&
        props.pose.view !== "side" &&
        SIDES.map((side) => (
          <g
            key={side}
            data-label={side}
            transform={`translate(${OPENS[side] * 122} 224) scale(${OPENS[side]} 1)`}
          >
            <path
              d="M-104-20H84L104 0L84 20H-104Z"
              fill={SLEEVE[side]}
              stroke="currentColor"
              stroke-width="2"
            />
            <text
              transform={`translate(-6 8) scale(${OPENS[side]} 1)`}
              font-size="23"
              font-weight="800"
              text-anchor="middle"
              fill="#fff"
            >
              {labels[side].name}
            </text>
          </g>
        ))}
    </svg>
  );
}
