/** The type V vest, 200 units wide from x = -100, with the shoulders at y = 0. Schematic: makes differ. */

export const COLOURS = {
  vest: "#dc2626",
  shoreVest: "#f97316",
  webbing: "#1f2937",
  belt: "#fde047",
  metal: "#cbd5e1",
  suit: "#475569",
  skin: "#e0ac82",
  focus: "#0891b2",
} as const;
export const BELT_Y = 186;

export function Shell({ back, fill = COLOURS.vest }: { back?: boolean; fill?: string }) {
  const neck = back ? "Q-28 24 0 24Q28 24 34 0" : "Q-30 52 0 54Q30 52 34 0";
  return (
    <g stroke="currentColor" stroke-width="3">
      <path d={`M-66 0H-34${neck}H66Q66 70 98 92V214Q0 228-98 214V92Q-66 70-66 0Z`} fill={fill} />
      <path d="M-50 14V40M50 14V40" stroke="#f1f5f9" stroke-width="16" stroke-linecap="butt" />
      {back && <path d="M-60 92H60" stroke="#f1f5f9" stroke-width="16" stroke-linecap="butt" />}
    </g>
  );
}

export function Pocket() {
  return <path d="M-8 104H58V160H-8ZM-8 120H58" fill="#991b1b" stroke="#111" stroke-width="2.5" />;
}

export function Zip({ open }: { open?: boolean }) {
  return (
    <g stroke-linecap="butt">
      {open && <path d="M-40 160L-54 58H-26Z" fill={COLOURS.suit} />}
      <g fill="none">
        <path
          d={open ? "M-54 58L-40 160L-26 58M-40 160V218" : "M-40 58V218"}
          stroke="#111"
          stroke-width="10"
        />
        <path
          d={open ? "M-54 58L-40 160L-26 58M-40 160V218" : "M-40 58V218"}
          stroke="#fff"
          stroke-width="6"
          stroke-dasharray="3 3"
        />
      </g>
      <rect
        x="-47"
        y={open ? 152 : 56}
        width="14"
        height="24"
        rx="5"
        fill={COLOURS.metal}
        stroke="#111"
        stroke-width="2"
      />
    </g>
  );
}

export function Clips({ open }: { open?: boolean }) {
  const gap = open ? 11 : 0;
  return (
    <g stroke="#111" stroke-width="2">
      {[108, 146].map((y) => (
        <g key={y} transform={`translate(-40 ${y})`}>
          <path d={`M-57-6H${-gap}V6H-57ZM${gap}-6H32V6H${gap}Z`} fill={COLOURS.webbing} />
          <path d={`M${-gap}-7h10v4h-10v6h10v4h-10v3h-13v-20h13Z`} fill="#fff" />
          <rect x={gap} y="-11" width="17" height="22" rx="3" fill="#fff" />
          <path d="M98-6h39v12h-39Z" fill={COLOURS.webbing} />
        </g>
      ))}
    </g>
  );
}

export function Belt({ d, colour = COLOURS.belt }: { d: string; colour?: string }) {
  return (
    <g fill="none" stroke-linecap="butt">
      <path d={d} stroke="#111" stroke-width="19" />
      <path d={d} stroke={colour} stroke-width="15" />
    </g>
  );
}

/** A band of webbing that the belt passes under. */
export function Loop({ x, width = 12 }: { x: number; width?: number }) {
  return (
    <rect
      x={x - width / 2}
      y={BELT_Y - 19}
      width={width}
      height="38"
      rx="2"
      fill={COLOURS.webbing}
      stroke="#fff"
    />
  );
}

export function Buckle({ x, metal }: { x: number; metal?: boolean }) {
  const frame = `M${x - 9} ${BELT_Y - 15}h18v30h-18ZM${x} ${BELT_Y - 15}v30`;
  return (
    <g fill="none">
      <path d={frame} stroke={metal ? "#111" : "#fff"} stroke-width="6" />
      <path d={frame} stroke={metal ? COLOURS.metal : "#111"} stroke-width="3.5" />
    </g>
  );
}

/** The plastic cam that traps the belt's end, and the ball that frees it. */
export function Cam() {
  return (
    <g stroke="#fff" stroke-width="2">
      <path d={`M-30 ${BELT_Y}q8 12 2 32`} fill="none" stroke="#111" stroke-width="4" />
      <rect x="-46" y={BELT_Y - 14} width="26" height="28" rx="6" fill="#111" />
      <circle cx="-28" cy={BELT_Y + 40} r="11" fill="#fff" stroke="#111" stroke-width="3" />
    </g>
  );
}

export function Ring({ x = 0, y = BELT_Y }: { x?: number; y?: number }) {
  return (
    <g fill="none">
      <circle cx={x} cy={y} r="19" stroke="#111" stroke-width="10" />
      <circle cx={x} cy={y} r="19" stroke={COLOURS.metal} stroke-width="6" />
    </g>
  );
}

/** The whole quick release from the front, threaded and shut. */
export function QuickRelease() {
  return (
    <>
      <Belt d={`M-99 ${BELT_Y}H99`} />
      <Loop x={-84} />
      <Loop x={18} width={44} />
      <Loop x={86} />
      <Buckle x={62} />
      <Buckle x={-58} metal />
      <Cam />
    </>
  );
}
