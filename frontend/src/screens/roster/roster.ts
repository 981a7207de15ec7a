/** The server's roster, kept on the device so that check-in has it with no signal. */
import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { api, kv, me, onSynced } from "../../log";
import { type Service, sameCallSign } from "../../scene";

export interface Listed {
  call_sign: string;
  service: Service;
  name: string;
  unit: string;
}

export interface Roster {
  people: Listed[];
  updated_at: string | null;
}

const KEY = "roster";
const ASK_EVERY_MS = 30 * 60_000;
const NOBODY: Roster = { people: [], updated_at: null };

export const roster = signal<Roster>(NOBODY);
let askedAt = Number.NEGATIVE_INFINITY;

export function keep(fresh: Roster): void {
  roster.value = fresh;
  kv.set(KEY, fresh).catch(() => {});
}

async function refresh(): Promise<void> {
  if (me.value?.incident) return keep(NOBODY);
  try {
    if (roster.peek() === NOBODY) roster.value = (await kv.get<Roster>(KEY).catch(() => null)) ?? NOBODY;
    keep(await (await api("/roster")).json());
    askedAt = performance.now();
  } catch {
    // With no signal, the kept copy serves.
  }
}

/** Empty for a guest, who is not told the roster. */
export function useRoster(): readonly Listed[] {
  useEffect(() => void refresh(), []);
  return roster.value.people;
}

/** Draws nothing: it fetches the roster while there is signal, before anyone needs it. */
export function KeepRoster(): null {
  useEffect(() => {
    void refresh();
    return onSynced(() => performance.now() - askedAt > ASK_EVERY_MS && void refresh());
  }, []);
  return null;
}

const plain = (text: string): string => sameCallSign(text).normalize("NFD").replace(/\p{M}/gu, "");

export const matching = (people: readonly Listed[], search: string): Listed[] =>
  people.filter(({ call_sign, name, unit }) => plain(`${call_sign} ${name} ${unit}`).includes(plain(search)));
