import { signal } from "@preact/signals";
import { lang } from "./index";

/** An ISO 8601 time with its offset, or milliseconds since 1970. */
export type Moment = string | number;

/** The open incident's time zone. Outside an incident it is undefined, which means the device's. */
export const timeZone = signal<string | undefined>(undefined);

const HOUR = 3_600_000;
const MINUTES = { hour: "2-digit", minute: "2-digit", hourCycle: "h23" } as const;
const formats = new Map<string, Intl.DateTimeFormat>();

export const millis = (at: Moment): number => (typeof at === "number" ? at : Date.parse(at));

function format(ms: number, options: Intl.DateTimeFormatOptions, zone: string | undefined): string {
  if (Number.isNaN(ms)) return "--:--";
  const locale = lang.value === "es" ? "es-ES" : "en-GB";
  const key = JSON.stringify([locale, options, zone]);
  let found = formats.get(key);
  if (!found) {
    try {
      found = new Intl.DateTimeFormat(locale, { ...options, timeZone: zone });
    } catch {
      // A zone that this browser does not know must not blank the screen.
      found = new Intl.DateTimeFormat(locale, options);
    }
    formats.set(key, found);
  }
  return found.format(ms);
}

/** "14:05". In the hour that repeats when the clocks go back, "02:30 UTC+2" and then "02:30 UTC+1". */
export function clock(at: Moment, { seconds = false, zone = timeZone.value } = {}): string {
  const ms = millis(at);
  const wall = format(ms, MINUTES, zone);
  const shown = seconds ? format(ms, { ...MINUTES, second: "2-digit" }, zone) : wall;
  const repeats = [ms - HOUR, ms + HOUR].some((other) => format(other, MINUTES, zone) === wall);
  if (!repeats || Number.isNaN(ms)) return shown;
  const offset = format(ms, { timeZoneName: "shortOffset" }, zone).match(/[+-][\d:]+$/)?.[0] ?? "+0";
  return `${shown} UTC${offset}`;
}

/** "25 oct 2026". */
export function day(at: Moment, { zone = timeZone.value } = {}): string {
  return format(millis(at), { day: "numeric", month: "short", year: "numeric" }, zone);
}

/** The clock alone on the day of `now`; otherwise with its date. */
export function dayAndClock(at: Moment, now: number): string {
  return day(at) === day(now) ? clock(at) : `${day(at)}, ${clock(at)}`;
}

/** A timer's face: "07:05" or "1:07:05". Never negative, whatever a wrong clock says. */
export function duration(ms: number): string {
  const total = Math.max(0, Math.floor(ms / 1000)) || 0;
  const two = (value: number): string => String(value).padStart(2, "0");
  const rest = `${two(Math.floor(total / 60) % 60)}:${two(total % 60)}`;
  return total < 3600 ? rest : `${Math.floor(total / 3600)}:${rest}`;
}

/** A rough length of time: "45 s", "12 min", "3 h 5 min", "2 d". Never negative. */
export function span(ms: number): string {
  const seconds = Math.max(0, Math.floor(ms / 1000)) || 0;
  const minutes = Math.floor(seconds / 60);
  const hours = Math.floor(minutes / 60);
  if (minutes < 1) return `${seconds} s`;
  if (hours < 1) return `${minutes} min`;
  if (hours >= 48) return `${Math.floor(hours / 24)} d`;
  return minutes % 60 ? `${hours} h ${minutes % 60} min` : `${hours} h`;
}

/** Milliseconds from one moment to a later one; zero when clocks disagree about their order. */
export const elapsed = (from: Moment, to: Moment): number => Math.max(0, millis(to) - millis(from)) || 0;
