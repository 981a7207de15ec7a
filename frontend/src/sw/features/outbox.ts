/// <reference lib="webworker" />
/** Sends what waits when the signal returns to a device that is locked, or whose app is closed. */
import { Client } from "../../log/client";
import { Database } from "../../log/database";
import { Outbox } from "../../log/outbox";
import { HOME, Replica } from "../../log/replica";
import { Store } from "../../log/store";
import { CHANNEL, OUTBOX_SYNC, systemTimers } from "../../log/types";
import { Uploader } from "../../log/upload";

declare const self: ServiceWorkerGlobalScope;

async function sendOutbox(): Promise<void> {
  const store = new Store(new Database());
  const tabs = new BroadcastChannel(CHANNEL);
  store.subscribe((message) => tabs.postMessage({ message }));
  try {
    const identity = await store.db.setting("identity");
    if (!identity) return;
    const client = new Client({
      base: "api/v1",
      fetch: (input, init) => fetch(input, init),
      timers: systemTimers,
      token: () => identity.token,
    });
    const uploader = new Uploader(client, new Replica(store, HOME), new Outbox(store, HOME), () => identity);
    await uploader.run(new AbortController().signal);
  } finally {
    tabs.close();
    store.db.close();
  }
}

// A failure is passed on, which makes the browser try again later.
self.addEventListener("sync", (event) => {
  const sync = event as ExtendableEvent & { tag: string };
  if (sync.tag === OUTBOX_SYNC) sync.waitUntil(sendOutbox());
});
