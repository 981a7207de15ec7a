/** A helicopter about 130 units across, centred on its cabin. */

const PAINT = "#facc15";
const GLASS = "#7dd3fc";

/** `rotor` is how much of the blades' length shows as they turn. */
export function AircraftFront({ rotor }: { rotor: number }) {
  return (
    <g stroke="currentColor" stroke-width="2.5" fill="none">
      <path d={`M${-66 * rotor}-33H${66 * rotor}M0-33V-22`} stroke-width="4" />
      <path d="M-12 16L-22 29M12 16L22 29M-27 29H-17M17 29H27" stroke-width="3.5" />
      <path d="M-21 2Q-21-24 0-24Q21-24 21 2Q21 20 0 20Q-21 20-21 2Z" fill={PAINT} />
      <path d="M-16 2Q-16-15 0-15Q16-15 16 2ZM0-15V2" fill={GLASS} stroke-width="2" />
    </g>
  );
}

/** Nose to the reader's left. */
export function AircraftSide() {
  return (
    <g stroke="currentColor" stroke-width="2.5" fill="none">
      <path d="M-62-31H62M0-31V-20" stroke-width="4" />
      <path d="M-36 25Q-33 29-28 29H24M-16 18V29M12 18V29" stroke-width="3.5" />
      <path
        d="M-38 8Q-32-21 0-21Q18-21 28-11L72-9L80-26H86L83 0L28 6Q20 19 0 19H-26Q-39 18-38 8Z"
        fill={PAINT}
      />
      <path d="M-32 3Q-26-14-8-15V3Z" fill={GLASS} stroke-width="2" />
    </g>
  );
}

/** Nose towards the bottom of the picture. */
export function AircraftAbove() {
  return (
    <g stroke="currentColor" stroke-width="2.5" fill="none">
      <path d="M-15-66H15M7-82V-70" stroke-width="5" />
      <path d="M-24-16V26M24-16V26" stroke-width="3.5" />
      <path d="M0 38Q-18 36-18 4Q-18-18-6-26L-3-80H3L6-26Q18-18 18 4Q18 36 0 38Z" fill={PAINT} />
      <path d="M-13 17H13Q11 33 0 33Q-11 33-13 17Z" fill={GLASS} stroke-width="2" />
      <path d="M-42-42L42 42M42-42L-42 42" stroke-width="3.5" />
    </g>
  );
}
