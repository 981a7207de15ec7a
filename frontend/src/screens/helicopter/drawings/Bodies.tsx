/** The marshaller without arms, with the origin between the shoulders. */

const VEST = "#e4f222";
const TROUSERS = "#334155";
const HELMET = "#f8fafc";
const SKIN = "#e0ac82";
const BAND = "#94a3b8";

export function Upright({ facing }: { facing: boolean }) {
  return (
    <g stroke="currentColor" stroke-width="2.5">
      <path d="M-32 88H32L35 182H8L0 116L-8 182H-35Z" fill={TROUSERS} />
      <path d="M-35 180H-8V196H-41Q-42 186-35 180ZM35 180H8V196H41Q42 186 35 180Z" fill="#111827" />
      <path d="M-10-28H10V-10H-10Z" fill={SKIN} />
      <path d="M-36-8Q0-22 36-8L33 92H-33Z" fill={VEST} />
      <path
        d="M-17-12V52M17-12V52M-29 56H29M-29 74H29"
        stroke={BAND}
        stroke-width="8"
        stroke-linecap="butt"
      />
      <circle cy="-43" r="21" fill={facing ? SKIN : "#4a3426"} />
      {facing ? (
        <>
          <path d="M-25-48Q-24-74 0-74Q24-74 25-48Z" fill={HELMET} />
          <path d="M-8-41v1M8-41v1" stroke="#111" stroke-width="5" />
          <path d="M-6-30H6" stroke="#111" />
        </>
      ) : (
        <>
          <path d="M-27-33Q-27-74 0-74Q27-74 27-33Q0-25-27-33Z" fill={HELMET} />
          <path d="M0-71V-33" stroke={BAND} stroke-width="7" stroke-linecap="butt" />
        </>
      )}
    </g>
  );
}

/** Facing the reader's right. */
export function Profile() {
  return (
    <g stroke="currentColor" stroke-width="2.5">
      <path d="M-22 88H22L14 182H-16Z" fill={TROUSERS} />
      <path d="M-16 180H14Q36 184 36 196H-17Z" fill="#111827" />
      <path d="M-9-28H10V-10H-9Z" fill={SKIN} />
      <path d="M-20-10Q0-22 19-10Q29 30 23 92H-23Q-27 30-20-10Z" fill={VEST} />
      <path d="M-23 56H24M-22 74H23" stroke={BAND} stroke-width="8" stroke-linecap="butt" />
      <path d="M-18-50Q-20-22 4-22Q19-22 20-33L27-36L20-50Z" fill={SKIN} />
      <path d="M-26-33Q-28-74 0-74Q22-74 24-54L33-49H-2L-8-33Z" fill={HELMET} />
      <path d="M12-43v1" stroke="#111" stroke-width="5" />
    </g>
  );
}

/** The feet from above, toes up. They stay put while the upper body turns. */
export function Feet() {
  return (
    <path
      d="M-25 10V-50Q-13-76-1-50V10ZM25 10V-50Q13-76 1-50V10Z"
      fill={TROUSERS}
      stroke="currentColor"
      stroke-width="2.5"
    />
  );
}

export function Shoulders() {
  return (
    <g stroke="currentColor" stroke-width="2.5">
      <rect x="-58" y="-20" width="116" height="46" rx="23" fill={VEST} />
      <path d="M-37-17V23M37-17V23" stroke={BAND} stroke-width="8" stroke-linecap="butt" />
      <path d="M-24-8Q-22-36 0-37Q22-36 24-8Q27 28 0 28Q-27 28-24-8Z" fill={HELMET} />
      <path d="M0-24V24" stroke={BAND} stroke-width="7" />
    </g>
  );
}
