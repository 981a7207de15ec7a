import { Ambulance, Construction, Recycle, Siren, Truck, Wrench } from "lucide-preact";
import type { VNode } from "preact";
import { t } from "../../i18n/zones";

export interface Radii {
  hot_m: number;
  warm_m: number;
}

const OUTER = 150;
/** What stands in the warm zone, at its angle in degrees. The top is left for the zone's name. */
const IN_WARM = [
  [Siren, 200],
  [Truck, 160],
  [Ambulance, -20],
  [Wrench, 110],
  [Recycle, 70],
] as const;

/** A car of 4.4 by 1.8 m, in metres. */
function Wreck({ scale }: { scale: number }): VNode {
  return (
    <g class="zones-wreck" transform={`rotate(-14) scale(${scale})`}>
      <path d="M-2.2 -.6Q-2.2 -.9 -1.8 -.9H1.5L1.9 -.6 1.7 -.3 2.2 0 1.9 .3 2.1 .7 1.6 .9H-1.8Q-2.2 .9 -2.2 .6Z" />
      <path class="zones-glass" d="M.35 -.62 .95 -.72V.72L.35 .62ZM-1.1 -.6-1.55 -.66V.66L-1.1 .6Z" />
    </g>
  );
}

function Measure({ length, metres, angle }: { length: number; metres: number; angle: number }): VNode {
  const [x, y] = [Math.cos((angle * Math.PI) / 180) * length, Math.sin((angle * Math.PI) / 180) * length];
  return (
    <g class="zones-measure">
      <line x1="0" y1="0" x2={x} y2={y} />
      <rect x={x - 30} y={y - 13} width="60" height="26" rx="13" />
      <text x={x} y={y + 5.5}>
        {t("metres", { n: metres })}
      </text>
    </g>
  );
}

/** The three zones and the wreck, to scale. */
export function ZonesDrawing({ hot_m, warm_m }: Radii): VNode {
  const scale = OUTER / Math.max(warm_m, 3);
  const [hot, warm] = [hot_m * scale, warm_m * scale];
  const middle = (hot + warm) / 2;
  return (
    <svg
      class="zones-drawing"
      viewBox="-220 -162 440 324"
      role="img"
      aria-label={t("drawing", { hot: hot_m, warm: warm_m })}
    >
      <g data-zone="cold">
        <rect x="-220" y="-162" width="440" height="324" rx="12" />
        <text x="-170" y="-128">
          {t("cold")}
        </text>
        <Construction x={-186} y={-116} size={32} />
      </g>
      <g data-zone="warm">
        <circle r={warm} stroke-dasharray="12 6" />
        {warm - hot >= 26 && <text y={6 - middle}>{t("warm")}</text>}
        {warm - hot >= 40 &&
          IN_WARM.map(([Glyph, degrees]) => {
            const angle = (degrees * Math.PI) / 180;
            const [x, y] = [Math.cos(angle) * middle - 16, Math.sin(angle) * middle - 16];
            return <Glyph key={degrees} x={x} y={y} size={32} />;
          })}
      </g>
      <g data-zone="hot">
        <circle r={hot} />
        {hot >= 58 && <text y={-hot * 0.5}>{t("hot")}</text>}
      </g>
      <Wreck scale={scale} />
      <Measure length={warm} metres={warm_m} angle={20} />
      <Measure length={hot} metres={hot_m} angle={90} />
    </svg>
  );
}
