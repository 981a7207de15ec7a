import { AircraftAbove, AircraftSide } from "./Aircraft";
import { Arrow } from "./Arrow";
import { Profile, Shoulders } from "./Bodies";

const GO = "#16a34a";
const NO = "#ef4444";
const ROUND = { "stroke-linecap": "round", "stroke-linejoin": "round" } as const;

interface ZoneProps {
  title: string;
  radius: string;
  wind: string;
  marshaller: string;
}

/** The zone from above: the wind at the marshaller's back, and the helicopter landing in front. */
export function LandingZone({ title, radius, wind, marshaller }: ZoneProps) {
  return (
    <svg class="helicopter-drawing" viewBox="-190 -135 380 350" role="img" aria-label={title} {...ROUND}>
      <circle r="128" fill={GO} fill-opacity="0.14" stroke={GO} stroke-width="4" stroke-dasharray="12 10" />
      <g transform="scale(0.8)">
        <AircraftAbove />
      </g>
      <Arrow
        through={[
          [26, 0],
          [118, 0],
        ]}
        width={3}
      />
      <g transform="translate(0 146) scale(0.42)">
        <path d="M-125-25L-50 0H50L125-25" stroke="currentColor" stroke-width="20" fill="none" />
        <Shoulders />
      </g>
      {[-28, 0, 28].map((x) => (
        <Arrow
          key={x}
          through={[
            [x, 210],
            [x, 176],
          ]}
          width={4}
          colour="#0284c7"
        />
      ))}
      <g fill="currentColor" font-size="19" font-weight="700">
        <text x="80" y="-12" text-anchor="middle">
          {radius}
        </text>
        <text x="62" y="156">
          {marshaller}
        </text>
        <text x="46" y="202">
          {wind}
        </text>
      </g>
    </svg>
  );
}

/** On a slope: come crouching from the front and from below; the tail and the uphill side kill. */
export function Approach({ title }: { title: string }) {
  return (
    <svg class="helicopter-drawing" viewBox="-200 -85 400 195" role="img" aria-label={title} {...ROUND}>
      <path d="M-200 92L200 6V110H-200Z" fill="#a8a29e" fill-opacity="0.45" />
      <path d="M-200 92L200 6" stroke="currentColor" stroke-width="3" />
      <g transform="translate(25 -2) rotate(-9) scale(1.5)">
        <AircraftSide />
      </g>
      <g transform="translate(-150 38) scale(0.3)">
        <path
          d="M-60 50L0 80L-35 140H-5M-60 50L-55 105L-110 150"
          stroke="currentColor"
          stroke-width="28"
          fill="none"
        />
        <g transform="rotate(52)">
          <svg x="-40" y="-80" width="80" height="174" viewBox="-40 -80 80 174" aria-hidden="true">
            <Profile />
          </svg>
        </g>
        <path d="M0 5L20 50L58 48" stroke="currentColor" stroke-width="20" fill="none" />
      </g>
      <path d="M-132 28L-22 0" stroke="currentColor" stroke-width="2" stroke-dasharray="2 7" />
      <Arrow
        through={[
          [-112, 56],
          [-58, 44],
        ]}
        twoWay
        colour={GO}
      />
      <g transform="translate(172 -14)">
        <circle r="21" fill={NO} stroke="#fff" stroke-width="2" />
        <path d="M-13 0H13" stroke="#fff" stroke-width="7" stroke-linecap="butt" />
      </g>
    </svg>
  );
}
