import { useRef, useState } from "preact/hooks";

/** How long after a tap a second one is taken for the bounce of a gloved finger. */
export const BOUNCE_MS = 450;

/**
 * Wraps a handler that returns a promise so that it ignores taps until that has settled and the finger has
 * stopped bouncing. Without this, a double tap on a button whose meaning advances would take two steps.
 */
export function useSingleTap(handler?: () => unknown): [busy: boolean, tap: () => void] {
  const [busy, setBusy] = useState(false);
  const held = useRef(false);
  const hold = (value: boolean): void => {
    held.current = value;
    setBusy(value);
  };
  const tap = (): void => {
    if (held.current) return;
    const result = handler?.();
    if (!(result instanceof Promise)) return;
    hold(true);
    const rest = new Promise((resolve) => setTimeout(resolve, BOUNCE_MS));
    void result.finally(() => rest.then(() => hold(false)));
  };
  return [busy, tap];
}
