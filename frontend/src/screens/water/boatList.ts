/** The service's list of local boats, copied to the device before it is needed. */
import { signal } from "@preact/signals";
import { api, kv, onSynced } from "../../log";

export interface Boat {
  id: string;
  name: string;
  area: string;
  hours: string;
  phone: string;
  updated_at?: string;
}

const KEY = "water-boats";
const REFRESH_MS = 300_000;

export const boats = signal<Boat[]>([]);
let refreshedAt = Number.NEGATIVE_INFINITY;

export async function refreshBoats(): Promise<void> {
  try {
    const listed: unknown = (await (await api("/boats")).json()).boats;
    if (!Array.isArray(listed)) return;
    refreshedAt = Date.now();
    boats.value = listed;
    await kv.set(KEY, listed);
  } catch {
    // With no signal, the copy on the device stands.
  }
}

/** Returns its undo. */
export function keepBoatsFresh(): () => void {
  void kv
    .get<Boat[]>(KEY)
    .catch(() => undefined)
    .then((stored) => {
      if (stored && !Number.isFinite(refreshedAt)) boats.value = stored;
      return refreshBoats();
    });
  return onSynced(() => Math.abs(Date.now() - refreshedAt) > REFRESH_MS && void refreshBoats());
}
