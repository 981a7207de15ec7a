/** The alerts that this device's user has dismissed. They stay dismissed after a reload. */
import { signal } from "@preact/signals";
import { kv } from "../log";

const KEY = "alerts-seen";
const KEPT = 500;
const seen = signal<readonly string[] | null>(null);

void kv
  .get<string[]>(KEY)
  .catch(() => [])
  .then((stored) => {
    seen.value = [...(stored ?? []), ...(seen.peek() ?? [])];
  });

/** False until the stored list is read, so that nothing old sounds at start-up. */
export const isNews = (key: string): boolean => seen.value !== null && !seen.value.includes(key);

export function markSeen(...keys: string[]): void {
  seen.value = [...(seen.peek() ?? []), ...keys].slice(-KEPT);
  // If it cannot be stored, the alert only comes back after a reload.
  kv.set(KEY, seen.peek()).catch(() => {});
}
