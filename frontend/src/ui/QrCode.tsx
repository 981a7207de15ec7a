import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { encode } from "uqr";

export interface QrCodeProps {
  text: string;
  /** What it is, for a screen reader. */
  label: string;
  /** The level of error correction: L holds the most. */
  ecc?: "L" | "M" | "Q" | "H";
}

/** Dark on white with its quiet zone, whatever the theme. It fills its container's width. */
export function QrCode({ text, label, ecc = "M" }: QrCodeProps): VNode {
  const { size, path } = useMemo(() => {
    const { size, data } = encode(text, { ecc, border: 4 });
    const modules = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")));
    return { size, path: modules.join("") };
  }, [text, ecc]);
  return (
    <svg
      class="qr"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label={label}
      shape-rendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={path} fill="#000" />
    </svg>
  );
}
