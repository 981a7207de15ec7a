import type { RefObject } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Placement } from "../../scene/sketch/geometry";
import { type Pair, spotsOf, type View } from "./view";

export interface Handling {
  select(item: string): void;
  /** The item is under the finger at this place; null when the drag is broken off. */
  drag(to: Placement | null): void;
  drop(to: Placement): void;
}

/** A glove lands wide of its mark, and slips a little in a tap. */
const REACH_PX = 36;
const SLIP_PX = 12;

/** The touch picks the nearest item. Where there is none, it scrolls the page as usual. */
export function useDrag(
  pane: RefObject<HTMLElement | null>,
  view: View | undefined,
  items: Placement[],
  handling: Handling | undefined,
  alongOnly: boolean,
) {
  const held = useRef<{ it: Placement; view: View; from: Pair; pointer: number; to?: Placement } | null>(
    null,
  );

  useEffect(() => {
    // A pointerdown comes first. `touch-action` cannot do this, as it holds for a whole element.
    const keep = (event: TouchEvent): void =>
      void (held.current && event.cancelable && event.preventDefault());
    const element = pane.current;
    element?.addEventListener("touchstart", keep, { passive: false });
    return () => element?.removeEventListener("touchstart", keep);
  }, []);

  if (!handling || !view) return {};
  const end = (event: PointerEvent): void => {
    if (held.current?.pointer !== event.pointerId) return;
    const { it, to } = held.current;
    held.current = null;
    if (event.type !== "pointerup") handling.drag(null);
    else if (to) handling.drop(to);
    else handling.select(it.item);
  };
  return {
    onPointerDown(event: PointerEvent): void {
      const box = pane.current?.getBoundingClientRect();
      if (!box || held.current || event.button) return;
      const gap = (spot: Pair): number => {
        const [x, y] = view.at(...spot);
        return Math.hypot(box.left + x - event.clientX, box.top + y - event.clientY);
      };
      // Cones lie all over the scene, and must not take the touches meant for what they surround.
      const gapTo = (it: Placement): number =>
        Math.min(...spotsOf(it).map(gap)) + (it.kind === "cone" ? 16 : 0);
      const [it] = items.filter((each) => gapTo(each) < REACH_PX).sort((a, b) => gapTo(a) - gapTo(b));
      if (!it) return;
      held.current = { it, view, from: [event.clientX, event.clientY], pointer: event.pointerId };
      pane.current?.setPointerCapture(event.pointerId);
    },
    onPointerMove(event: PointerEvent): void {
      const hold = held.current;
      if (hold?.pointer !== event.pointerId) return;
      const [dx, dy] = [event.clientX - hold.from[0], event.clientY - hold.from[1]];
      if (!hold.to && Math.hypot(dx, dy) < SLIP_PX) return;
      const [along, across] = hold.view.metres(dx, dy);
      const snap = (metres: number, to: number): number => Math.round(metres / to) * to;
      const { x_m, y_m } = hold.it;
      hold.to = alongOnly
        ? { ...hold.it, x_m: snap(x_m + along, 5) }
        : { ...hold.it, x_m: snap(x_m + along, 0.5), y_m: y_m + snap(across, 0.5) };
      handling.drag(hold.to);
    },
    onPointerUp: end,
    onPointerCancel: end,
  };
}
