import { signal } from "@preact/signals";

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

const current = (): string[] => location.hash.replace(/^#/, "").split("/").filter(Boolean).map(decode);

/** The segments of the address after `#/`. */
export const route = signal<string[]>(typeof location === "undefined" ? [] : current());

export function startRouter(): void {
  addEventListener("hashchange", () => {
    if (href(...current()) !== href(...route.peek())) route.value = current();
  });
}

/** The address of a page outside any incident: `href("settings")`. With no segments, the home screen. */
export const href = (...segments: string[]): string => `#/${segments.map(encodeURIComponent).join("/")}`;

/** The address of an incident's home, of one of its tools, or of a path within that tool. */
export const incidentHref = (incident: string, ...toolAndPath: string[]): string =>
  href("incident", incident, ...toolAndPath);

export function go(address: string, { replace = false } = {}): void {
  if (replace) location.replace(address);
  else location.hash = address;
  route.value = current();
}

/** One level up: from a path to its tool or page, from a tool to its incident, from there to home. */
export function parentHref(): string {
  const segments = route.value;
  const levels = segments[0] === "incident" ? [3, 2] : [1];
  return href(...segments.slice(0, levels.find((level) => level < segments.length) ?? 0));
}
