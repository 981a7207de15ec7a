/** Sends photos in parts, and only while no event waits: on a weak signal, events come first. */
import { useEffect } from "preact/hooks";
import { ApiError, api, kv, now, onSynced, sync } from "../../log";
import { Job } from "../../log/job";
import { systemTimers } from "../../log/types";
import { forget, loadQueue, originalKey, type Queued, update } from "./queue";

const PART_BYTES = 128 * 1024;
const PART_PATIENCE_MS = 90_000;
/** Long enough to send it again to a server that was restored from an older backup. */
const KEPT_MS = 7 * 24 * 3600_000;
const FINAL = ["not_an_image", "too_large", "too_many_pixels", "photo_conflict"];

/** Who has confirmed each photo since this page opened: a truck's name, or null for the home server. */
const confirmed = new Map<string, string | null>();

async function sendPart(it: Queued, offset: number, body: Blob, signal: AbortSignal) {
  const watchdog = new AbortController();
  const abort = (): void => watchdog.abort();
  const timer = setTimeout(abort, PART_PATIENCE_MS);
  signal.addEventListener("abort", abort);
  try {
    const path = `/incidents/${it.incident}/photos/${it.photo}?size=${it.size}&offset=${offset}`;
    const answer = await api(path, { method: "PATCH", body, signal: watchdog.signal, priority: "low" });
    return (await answer.json()) as { received: number; stored: boolean };
  } finally {
    clearTimeout(timer);
    signal.removeEventListener("abort", abort);
  }
}

async function send(it: Queued, signal: AbortSignal): Promise<void> {
  const original = await kv.get<Blob>(originalKey(it));
  if (!original) return forget(it);
  // The first, empty part only asks how far the server got.
  let [offset, part] = [0, new Blob()];
  const { via } = sync.peek();
  while (!signal.aborted && sync.peek().waiting === 0 && sync.peek().via === via) {
    const { received, stored } = await sendPart(it, offset, part, signal);
    await update({ ...it, received, storedAt: stored ? (it.storedAt ?? now()) : undefined });
    if (stored) return void confirmed.set(it.photo, via);
    [offset, part] = [received, original.slice(received, received + PART_BYTES)];
  }
}

async function sendAll(signal: AbortSignal): Promise<void> {
  for (const it of await loadQueue()) {
    // A truck may never get through, so what it holds is still owed to the home server.
    const holder = confirmed.get(it.photo);
    if (it.refused || holder === null || holder === sync.peek().via) continue;
    try {
      await send(it, signal);
      if (it.storedAt && it.storedAt < now() - KEPT_MS && confirmed.get(it.photo) === null) await forget(it);
    } catch (error) {
      if (!(error instanceof ApiError && error.fromServer)) throw error;
      if (FINAL.includes(error.code)) await update({ ...it, refused: error.code });
      // An incident that the server lacks, or keeps from this device, must not hold back the other photos.
      else if (error.status !== 403 && error.status !== 404) throw error;
    }
  }
}

async function inOneTab(signal: AbortSignal): Promise<void> {
  await loadQueue();
  await (navigator.locks?.request("photos", { signal }, () => sendAll(signal)) ?? sendAll(signal));
}

const job = new Job(inOneTab, { timers: systemTimers, random: Math.random, report() {} }, 60_000);
export const sendSoon = (): void => job.request();

export function PhotoSender(): null {
  const { link, via } = sync.value;
  const online = link === "online";
  useEffect(() => {
    if (!online) return void loadQueue().catch(() => {});
    job.restart();
    const stopListening = onSynced(sendSoon);
    return () => {
      stopListening();
      job.stop();
    };
  }, [online, via]);
  return null;
}
