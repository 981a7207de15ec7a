/** The photos that this device has taken. Keys hold the incident's id, so that a purge finds them. */
import { signal } from "@preact/signals";
import { kv } from "../../log";

export interface Queued {
  incident: string;
  photo: string;
  size: number;
  received: number;
  /** When the server confirmed that it has the whole file. */
  storedAt?: number;
  /** The code of the server's refusal. The original stays on the device. */
  refused?: string;
}

type Named = Pick<Queued, "incident" | "photo">;

const QUEUE = "photo-queue/";
const keyOf = (prefix: string, { incident, photo }: Named): string => `${prefix}${incident}/${photo}`;
export const originalKey = (it: Named): string => keyOf("photo-original/", it);
export const previewKey = (it: Named, edge: number): string => keyOf(`photo-${edge}/`, it);

export const queue = signal<Queued[]>([]);
export const isWaiting = (it: Queued): boolean => !it.storedAt && !it.refused;

export async function loadQueue(): Promise<Queued[]> {
  const found = await Promise.all((await kv.keys(QUEUE)).map((key) => kv.get<Queued>(String(key))));
  queue.value = found.filter((it) => it !== undefined);
  return queue.value;
}

export async function update(it: Queued): Promise<void> {
  await kv.set(keyOf(QUEUE, it), it);
  queue.value = [...queue.peek().filter(({ photo }) => photo !== it.photo), it];
}

export async function forget(it: Named): Promise<void> {
  await kv.delete(originalKey(it));
  await kv.delete(keyOf(QUEUE, it));
  queue.value = queue.peek().filter(({ photo }) => photo !== it.photo);
}
