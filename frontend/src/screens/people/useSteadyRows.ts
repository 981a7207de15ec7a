import { useRef } from "preact/hooks";
import { BOUNCE_MS } from "../../ui/useSingleTap";

/** A tapped row leaves its list and the next takes its place: a bounce must not reach that other person. */
export function useSteadyRows(): (tap: () => unknown) => unknown {
  const last = useRef(Number.NEGATIVE_INFINITY);
  return (tap) => {
    if (performance.now() - last.current < BOUNCE_MS) return undefined;
    last.current = performance.now();
    return tap();
  };
}
