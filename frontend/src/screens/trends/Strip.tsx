import type { VNode } from "preact";
import { duration, span } from "../../i18n/time";
import { t } from "../../i18n/trends";
import { median, ticksFor } from "./scale";

export interface Case {
  seconds: number;
  /** Its own target: a pack may have changed within the period. */
  target?: number;
}

interface StripProps {
  name?: string;
  /** The latest first. */
  cases: Case[];
  /** What could not be timed, in words. */
  missing: string | false;
  /** A scale shared with other strips. */
  ticks?: number[];
}

const GOLDEN = 0.618034;
const isOver = ({ seconds, target }: Case): boolean => target !== undefined && seconds > target;
const time = (seconds: number): string => duration(seconds * 1000);

function Mark({ over, beyond }: { over: boolean; beyond: boolean }): VNode {
  if (beyond) return <path class={over ? "trends-over" : "trends-beyond"} d="M8 -7 21 0 8 7Z" />;
  return over ? <path class="trends-over" d="M0 -7 7 0 0 7 -7 0Z" /> : <circle r="5" />;
}

/** One dot for each case along a time axis, with the median and any target. */
export function Strip({ name, cases, missing, ticks: shared }: StripProps): VNode {
  const values = cases.map(({ seconds }) => seconds);
  const target = cases[0]?.target;
  const ticks = shared ?? ticksFor(values);
  const end = ticks.at(-1) ?? 1;
  const x = (seconds: number): string => `${(Math.min(seconds, end) / end) * 100}%`;
  const [least, most] = [
    values.reduce((a, b) => Math.min(a, b), Infinity),
    values.reduce((a, b) => Math.max(a, b), 0),
  ];
  const beyond = values.filter((value) => value > end).length;
  const facts = [
    target === undefined
      ? t("cases", { n: cases.length })
      : t("within", { n: cases.filter((each) => !isOver(each)).length, of: cases.length }),
    missing,
    beyond > 0 && t("beyond", { n: beyond, time: span(most * 1000) }),
  ];
  return (
    <figure class="trends-strip">
      <figcaption>
        <strong>
          {[name, cases.length > 0 && t("median", { time: time(median(values)) })].filter(Boolean).join(": ")}
        </strong>{" "}
        <span class="muted small">{facts.filter(Boolean).join(" · ")}</span>
      </figcaption>
      {cases.length > 0 && (
        <svg role="img" aria-label={t("range", { from: time(least), to: time(most) })}>
          {ticks.map((tick) => (
            <g key={tick}>
              <line class="trends-grid" x1={x(tick)} x2={x(tick)} y1="18" y2="66" />
              <text x={x(tick)} y="82">
                {time(tick)}
              </text>
            </g>
          ))}
          {target !== undefined && (
            <g>
              <line class="trends-target" x1={x(target)} x2={x(target)} y1="16" y2="66" />
              <text x={x(target)} y="11">
                {t("target")} {time(target)}
              </text>
            </g>
          )}
          {cases.map((each, place) => (
            <svg
              key={place}
              x={x(each.seconds)}
              y={26 + ((0.5 + place * GOLDEN) % 1) * 32}
              aria-hidden="true"
            >
              <Mark over={isOver(each)} beyond={each.seconds > end} />
            </svg>
          ))}
          <line class="trends-median" x1={x(median(values))} x2={x(median(values))} y1="18" y2="66" />
        </svg>
      )}
    </figure>
  );
}
