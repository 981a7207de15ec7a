/** What the marshaller's arms do in each signal. Left and right are always the marshaller's own. */

export type Grip = "open" | "palm_down" | "palm_up" | "fist" | "thumb_up" | "thumb_down";

/** Degrees from hanging down (0) through level (90) to straight up (180); outwards, or forwards in profile. */
export type Angles = readonly [upperArm: number, forearm: number, hand: number];

export interface Stroke {
  from: Angles;
  to: Angles;
  grip: Grip;
}

export type Variant = "both" | "tail_left" | "tail_right" | "left_skid" | "right_skid";
export type Response = "left" | "right" | "up" | "down" | "hold" | "refuse" | "hoist" | "no_hoist" | "landed";

export interface Pose {
  /** From behind wherever the arms can be seen from there, so that the figure's left is the reader's. */
  view: "behind" | "mirror" | "side" | "above";
  left: Stroke;
  right: Stroke;
  /** How far the upper body turns, clockwise seen from above. */
  turn?: number;
  /** A wave goes both ways alike; any other stroke is slow, with a quick return, so that it has a direction. */
  wave?: boolean;
  /** What the helicopter does, as the reader sees it. */
  response: Response;
}

const straight = (angle: number): Angles => [angle, angle, angle];
const sweep = (from: number, to: number, grip: Grip): Stroke => ({
  from: straight(from),
  to: straight(to),
  grip,
});
const held = (angle: number, grip: Grip): Stroke => sweep(angle, angle, grip);
const both = (stroke: Stroke) => ({ left: stroke, right: stroke });

const LEVEL = held(90, "open");
const RAISE = sweep(90, 180, "open");
const LOWER = sweep(90, 35, "palm_down");
const CROSSED: Angles = [-20, -48, -22];
const descend: Pose = { view: "behind", ...both(LOWER), response: "down" };

const POSES: Record<string, Partial<Record<Variant, Pose>>> = {
  do_not_land: { both: { view: "behind", ...both(RAISE), wave: true, response: "refuse" } },
  hover: { both: { view: "behind", ...both(held(176, "fist")), response: "hold" } },
  // The pilot faces the marshaller, so the pilot's left is on the reader's right.
  move_left: { both: { view: "behind", left: RAISE, right: LEVEL, response: "right" } },
  move_right: { both: { view: "behind", left: LEVEL, right: RAISE, response: "left" } },
  move_tail: {
    tail_left: { view: "above", ...both(LEVEL), turn: -42, response: "left" },
    tail_right: { view: "above", ...both(LEVEL), turn: 42, response: "right" },
  },
  forward: {
    both: {
      view: "side",
      ...both({ from: straight(90), to: [80, 168, 180], grip: "palm_up" }),
      response: "left",
    },
  },
  back: {
    both: {
      view: "side",
      ...both({ from: [25, 135, 180], to: [90, 92, 175], grip: "palm_down" }),
      response: "right",
    },
  },
  descend: {
    both: descend,
    left_skid: { ...descend, left: held(90, "palm_down") },
    right_skid: { ...descend, right: held(90, "palm_down") },
  },
  ascend: { both: { view: "behind", ...both(sweep(90, 145, "palm_up")), response: "up" } },
  land: {
    both: { view: "mirror", ...both({ from: CROSSED, to: CROSSED, grip: "open" }), response: "landed" },
  },
  do_not_hoist: { both: { view: "behind", ...both(held(90, "thumb_down")), response: "no_hoist" } },
  hoist: {
    both: {
      view: "behind",
      ...both({ from: [122, 122, 95], to: [122, 122, 95], grip: "thumb_up" }),
      response: "hoist",
    },
  },
};

/** The forms of a signal, the usual one first. A signal that a service added has none. */
export function posesOf(signal: string): [Variant, Pose][] {
  return Object.hasOwn(POSES, signal) ? (Object.entries(POSES[signal] ?? {}) as [Variant, Pose][]) : [];
}

export const strokeMoves = ({ from, to }: Stroke): boolean =>
  from.some((angle, joint) => angle !== to[joint]);
export const poseMoves = (pose: Pose): boolean =>
  !!pose.turn || strokeMoves(pose.left) || strokeMoves(pose.right);

export function anglesAt({ from, to }: Stroke, progress: number): Angles {
  const joint = (index: 0 | 1 | 2) => from[index] + (to[index] - from[index]) * progress;
  return [joint(0), joint(1), joint(2)];
}

/** A held signal is taken up once, from the arms hanging, and then kept: repeating it would look like a wave. */
export function takenUp(pose: Pose, elapsedMs: number): Pose {
  if (poseMoves(pose)) return pose;
  const share = Math.sin((Math.min(1, elapsedMs / 700) * Math.PI) / 2);
  const partly = (stroke: Stroke): Stroke => {
    const angles = anglesAt({ ...stroke, from: straight(10) }, share);
    return { ...stroke, from: angles, to: angles };
  };
  return { ...pose, left: partly(pose.left), right: partly(pose.right) };
}

/** How far along its stroke (0 to 1) the figure is, so many milliseconds after starting. */
export function progressAt(pose: Pose, elapsedMs: number): number {
  const [period, outward] = pose.wave ? [1100, 0.5] : [2200, 0.72];
  const phase = (elapsedMs % period) / period;
  const linear = phase < outward ? phase / outward : (1 - phase) / (1 - outward);
  return (1 - Math.cos(Math.PI * linear)) / 2;
}
