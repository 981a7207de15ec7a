import { signal } from "@preact/signals";
import { now } from "../log";

const second = signal(0);
const tick = (): void => {
  second.value = second.peek() + 1;
};

if (typeof document !== "undefined") {
  setInterval(tick, 1000);
  // Timers stall while the screen is locked: catch up the moment that it wakes.
  document.addEventListener("visibilitychange", tick);
}

/** The corrected time in milliseconds. The component that calls it is drawn again every second: keep it small. */
export function useNow(): number {
  second.value;
  return now();
}
