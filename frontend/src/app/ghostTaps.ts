const WITHIN_MS = 300;
const WITHIN_PX = 30;

/** The second half of a gloved double tap must not press whatever the next screen has put in that spot. */
export function ignoreGhostTaps(): void {
  let touched = false;
  let last = { time: 0, x: 0, y: 0, address: "" };
  const pressed = (event: PointerEvent): void => {
    touched = event.pointerType === "touch";
  };
  const clicked = (event: MouseEvent): void => {
    const tap = { time: event.timeStamp, x: event.clientX, y: event.clientY, address: location.hash };
    const bounce = tap.time - last.time < WITHIN_MS && Math.hypot(tap.x - last.x, tap.y - last.y) < WITHIN_PX;
    if (touched && bounce && tap.address !== last.address) {
      event.preventDefault();
      event.stopPropagation();
    } else {
      last = tap;
    }
  };
  addEventListener("pointerdown", pressed, { capture: true });
  addEventListener("click", clicked, { capture: true });
}
