/** The device of this page, tied to the browser's storage, network, tabs and life cycle. */
import { effect, signal } from "@preact/signals";
import { systemTime } from "./clock";
import { Database } from "./database";
import { Device, type News } from "./device";
import { Tabs } from "./tabs";
import { CHANNEL, systemTimers } from "./types";
import { checkForUpdate, sendInBackground, watchServiceWorker } from "./updates";

export const device = new Device({
  // Relative, so that the app also works under a proxy's sub-path.
  base: "api/v1",
  fetch: (input, init) => fetch(input, init),
  db: new Database(),
  time: systemTime,
  timers: systemTimers,
  random: Math.random,
});

/** Storage has been read: until then, a null `me` means nothing. */
export const ready = signal(false);
/** Whether the browser has promised not to evict the log. Null until it has been asked. */
export const persisted = signal<boolean | null>(null);
export const syncListeners = new Set<() => void>();

let started: Promise<void> | undefined;

/** Resolves once storage has been read. It never rejects: see `storageProblem`. */
export function start(): Promise<void> {
  started ??= begin();
  return started;
}

async function begin(): Promise<void> {
  const tabs = new Tabs<News>({
    locks: navigator.locks,
    channel: typeof BroadcastChannel === "function" ? new BroadcastChannel(CHANNEL) : undefined,
    timers: systemTimers,
    onMessage: (news) => device.hear(news),
    onLead: (leading) => device.lead(leading),
  });
  device.onNews = (news) => tabs.tell(news);
  device.onSynced = () => {
    if (device.sync.peek().link !== "online") return;
    checkForUpdate();
    for (const listener of syncListeners) queueMicrotask(listener);
  };
  await device.load();
  ready.value = true;

  const reconnect = () => device.lead(tabs.leading);
  const resume = async () => {
    device.store.db.close();
    if (tabs.leading) reconnect();
    else tabs.claim();
    await device.load();
  };
  const suspend = () => {
    if (device.me.peek()) device.store.db.save("clock", device.clock.state).catch(() => {});
    const { waiting, via } = device.sync.peek();
    if (waiting > 0 || via) sendInBackground();
  };
  document.addEventListener("visibilitychange", () => (document.hidden ? suspend() : resume()));
  window.addEventListener("pageshow", (event) => event.persisted && resume());
  addEventListener("pagehide", () => tabs.resign());
  // Only hints: whether the server can be reached is found out by trying.
  addEventListener("online", reconnect);
  addEventListener("offline", reconnect);
  if (document.hidden) tabs.standBy();
  else tabs.claim();

  effect(() => {
    if (device.me.value) void askToPersist();
  });
  void watchServiceWorker();
}

async function askToPersist(): Promise<void> {
  persisted.value = (await navigator.storage?.persist?.().catch(() => false)) ?? false;
}
