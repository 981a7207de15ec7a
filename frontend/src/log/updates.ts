/** The service worker, seen from the page. Nothing here reloads unless the user asked for it in this tab. */
import { signal } from "@preact/signals";
import { OUTBOX_SYNC } from "./types";

/** A new version is ready, and `applyUpdate` will switch to it. */
export const update = signal(false);
/** The whole app is stored, and will open with no signal. */
export const offlineReady = signal(false);
/** False without trusted HTTPS: the app works, but will not open offline. */
export const offlineCapable = signal(typeof navigator === "object" && "serviceWorker" in navigator);

const CHECK_EVERY_MS = 30 * 60_000;

let registration: ServiceWorkerRegistration | undefined;
let checkedAt = Number.NEGATIVE_INFINITY;

export async function watchServiceWorker(): Promise<void> {
  if (!offlineCapable.value || import.meta.env.DEV) return;
  const container = navigator.serviceWorker;
  offlineReady.value = container.controller !== null;
  container.addEventListener("controllerchange", () => {
    // Another tab took the update, and this page is now the old version.
    if (offlineReady.value) update.value = true;
    offlineReady.value = true;
  });
  await register();
}

async function register(): Promise<void> {
  try {
    registration = await navigator.serviceWorker.register("./sw.js");
  } catch (error) {
    // A lost signal is worth another try; a certificate that the browser does not trust is not.
    if ((error as Error).name === "SecurityError") offlineCapable.value = false;
    return;
  }
  // A test harness or a policy may stub registration out.
  const current = registration;
  if (!current) return;
  const look = () => {
    if (current.waiting && current.active) update.value = true;
    current.installing?.addEventListener("statechange", look);
  };
  current.addEventListener("updatefound", look);
  // After a forced reload the page has no controller, though everything is stored.
  if (current.active?.state === "activated") offlineReady.value = true;
  checkedAt = performance.now();
  look();
}

/** Called whenever the server is in reach. It also finishes a first download that the signal cut short. */
export function checkForUpdate(): void {
  if (!offlineCapable.value || import.meta.env.DEV || registration?.installing) return;
  if (!registration?.active && !registration?.waiting) void register();
  else if (performance.now() - checkedAt > CHECK_EVERY_MS) {
    checkedAt = performance.now();
    registration.update().catch(() => {});
  }
}

export function applyUpdate(): void {
  const waiting = registration?.waiting;
  if (!waiting) location.reload();
  waiting?.addEventListener("statechange", () => waiting.state === "activated" && location.reload());
  waiting?.postMessage({ type: "SKIP_WAITING" });
}

/** Asks the browser to wake the service worker when there is a network. Only Chromium can. */
export function sendInBackground(): void {
  const manager = (registration as { sync?: { register(tag: string): Promise<void> } } | undefined)?.sync;
  manager?.register(OUTBOX_SYNC).catch(() => {});
}
