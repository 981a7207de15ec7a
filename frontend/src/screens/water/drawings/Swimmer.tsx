import type { ComponentChildren } from "preact";
import { Clips, COLOURS, Pocket, QuickRelease, Shell, Zip } from "./Vest";

type Spot = readonly [x: number, y: number, radius: number];

// biome-ignore format: one item a line
const SPOTS: Record<string, Spot[]> = {
  helmet: [[0, 40, 50]],
  goggles: [[0, 58, 36]],
  suit: [[-76, 180, 34], [76, 180, 34], [0, 372, 56]],
  gloves: [[-108, 252, 30], [108, 252, 30]],
  knife: [[-38, 296, 38]],
  footwear: [[0, 440, 68]],
  fins: [[92, 350, 76]],
  vest: [[0, 162, 84]],
  vest_100: [[0, 162, 84]],
  tether: [[56, 176, 50]],
  throw_bag: [[-66, 226, 40]],
  whistle: [[-24, 128, 24]],
  torch: [[27, 114, 24]],
};

const SMALL = 50;

/** A small item is shown close up, or a whistle would be a speck on a phone. */
function viewOf([spot, second]: Spot[]): string {
  if (!spot || second || spot[2] > SMALL) return "-175 -16 350 530";
  return `-140 ${Math.max(-16, spot[1] - 150)} 280 300`;
}

interface Props {
  title: string;
  /** The id of the check to highlight. One that is about the whole person highlights nothing. */
  item?: string;
  /** Kitted for the bank, with the 100 N vest and nothing for swimming. */
  shore?: boolean;
}

/** A rescuer in full kit, facing the partner who checks. */
export function Swimmer({ title, item = "", shore }: Props) {
  const spots = Object.hasOwn(SPOTS, item) ? (SPOTS[item] ?? []) : [];
  const part = (id: string, shapes: ComponentChildren) => (
    <g data-part={id} opacity={spots.length && id !== item ? 0.38 : 1}>
      {shapes}
    </g>
  );
  const mirrored = (shapes: ComponentChildren) =>
    [1, -1].map((x) => (
      <g key={x} transform={`scale(${x} 1)`}>
        {shapes}
      </g>
    ));
  return (
    <svg
      class="water-drawing"
      viewBox={viewOf(spots)}
      role="img"
      aria-label={title}
      stroke="currentColor"
      stroke-width="2.5"
      stroke-linejoin="round"
      stroke-linecap="round"
    >
      {part(
        "suit",
        <>
          <path
            d="M-14 86H14L16 98L52 104Q68 110 74 130L114 232L94 240L54 152L50 226Q58 290 48 350L44 428H16L12 350L0 268L-12 350L-16 428H-44L-48 350Q-58 290-50 226L-54 152L-94 240L-114 232L-74 130Q-68 110-52 104L-16 98Z"
            fill={COLOURS.suit}
          />
          {mirrored(
            <path d="M81 202L98 195M16 378H44" stroke="#f1f5f9" stroke-width="9" stroke-linecap="butt" />,
          )}
        </>,
      )}
      {part(
        "face",
        <>
          <ellipse cy="58" rx="27" ry="33" fill={COLOURS.skin} />
          <path d={shore ? "M-7 77H7M-10 56v2M10 56v2" : "M-7 77H7"} stroke="#111" stroke-width="3.5" />
        </>,
      )}
      {part(
        "helmet",
        <>
          <path d="M-28 60Q-22 92 0 93Q22 92 28 60" fill="none" stroke-width="4" />
          <path d="M-34 64Q-40 6 0 6Q40 6 34 64H26L24 42H-24L-26 64Z" fill="#facc15" />
          <path d="M-13 18v10M0 15v11M13 18v10" stroke="#111" stroke-width="4" />
        </>,
      )}
      {!shore &&
        part(
          "goggles",
          <path
            d="M-25 48H25V62Q14 70 4 62H-4Q-14 70-25 62Z"
            fill="#7dd3fc"
            stroke="#111"
            stroke-width="4"
          />,
        )}
      {part(
        "gloves",
        mirrored(
          <path d="M93 238L115 230L125 262Q122 276 108 274L101 260L92 262Q87 256 93 238Z" fill="#f59e0b" />,
        ),
      )}
      {part(
        "footwear",
        mirrored(
          <>
            <path d="M15 416H45V440Q62 448 60 460H14Z" fill="#0f766e" />
            <path d="M14 462H60" stroke-width="7" />
          </>,
        ),
      )}
      {part(
        shore ? "vest_100" : "vest",
        <g transform="translate(0 98) scale(0.56)">
          <Shell fill={shore ? COLOURS.shoreVest : COLOURS.vest} />
          {shore ? (
            <>
              <path d="M0 56V218M-96 190H96" stroke="#111" stroke-width="10" stroke-linecap="butt" />
              <text y="150" font-size="44" font-weight="800" fill="#111" stroke="none" x="-92">
                100<tspan x="24">N</tspan>
              </text>
            </>
          ) : (
            <>
              <Pocket />
              <Zip />
              <Clips />
              <QuickRelease />
            </>
          )}
        </g>,
      )}
      {part(
        "whistle",
        <>
          <path d="M-30 104Q-38 116-30 126" fill="none" stroke="#111" />
          <path d="M-10 122H-28A9 9 0 1 0-19 131V129H-10Z" fill="#fde047" stroke="#111" />
        </>,
      )}
      {part(
        "torch",
        <>
          <path d="M22 132V112L19 104H35L32 112V132Z" fill="#22d3ee" stroke="#111" />
          <path d="M27 99V94M18 100L14 96M36 100L40 96" />
        </>,
      )}
      {part(
        "knife",
        <g stroke="#111">
          <path d="M-46 292H-30V314L-38 328L-46 314Z" fill={COLOURS.metal} />
          <path d="M-43 266H-33V288H-27V293H-49V288H-43Z" fill="#fb923c" />
        </g>,
      )}
      {!shore && (
        <>
          {part(
            "tether",
            <g fill="none">
              <path d="M54 206Q92 200 56 164" stroke="#111" stroke-width="11" />
              <path
                d="M54 206Q92 200 56 164"
                stroke="#4ade80"
                stroke-width="7"
                stroke-dasharray="5 3"
                stroke-linecap="butt"
              />
              <rect x="42" y="140" width="15" height="26" rx="7" stroke="#111" stroke-width="7" />
              <rect x="42" y="140" width="15" height="26" rx="7" stroke={COLOURS.metal} stroke-width="3.5" />
            </g>,
          )}
          {part(
            "throw_bag",
            <g stroke="#111">
              <path d="M-66 244q-14 18 0 18t2-18" fill="none" stroke="#eab308" stroke-width="4" />
              <path d="M-74 202H-56L-50 214V240Q-65 250-80 240V214Z" fill="#fb923c" />
              <path d="M-79 226H-51" stroke="#fff" stroke-width="6" stroke-linecap="butt" />
              <path d="M-66 202H-48" stroke-width="6" />
            </g>,
          )}
          {part(
            "fins",
            <>
              {[-14, 2].map((angle) => (
                <g key={angle} transform={`translate(66 278) rotate(${angle - 10})`}>
                  <path d="M-9 0H9L13 44L24 136Q0 124-24 136L-13 44Z" fill="#2563eb" />
                  <path d="M-6 10H6L8 42H-8ZM-7 56L-12 120M7 56L12 120" fill="#111" stroke="#111" />
                </g>
              ))}
              <path d="M48 222L62 258" stroke-width="4" />
              <rect x="58" y="256" width="13" height="25" rx="6" fill="none" stroke-width="4" />
            </>,
          )}
        </>
      )}
      {spots.map(([x, y, radius]) => (
        <circle
          key={x}
          data-highlight={item}
          cx={x}
          cy={y}
          r={radius}
          fill="none"
          stroke={COLOURS.focus}
          stroke-width="7"
        />
      ))}
    </svg>
  );
}
