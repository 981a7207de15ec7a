import { signal } from "@preact/signals";

const KEY = "fieldapp.push";

function stored(): boolean {
  try {
    return localStorage.getItem(KEY) === "on";
  } catch {
    return false;
  }
}

/** Whether the user has turned alerts on. Until then, the app never contacts a push service. */
export const wanted = signal(stored());

export function want(on: boolean): void {
  wanted.value = on;
  try {
    localStorage.setItem(KEY, on ? "on" : "off");
  } catch {}
}
