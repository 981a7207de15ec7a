/// <reference lib="webworker" />
/** The service worker: the whole app from the cache, and an update only when the user asks for it. */
import { PrecacheController, PrecacheRoute } from "workbox-precaching";
import { registerRoute } from "workbox-routing";
import { findSuperseded, keepSuperseded } from "./superseded";

declare const self: ServiceWorkerGlobalScope;

const precache = new PrecacheController();
precache.addToCacheList(self.__WB_MANIFEST);

// Links gain all sorts of parameters on their way through chat apps; none changes a file.
registerRoute(new PrecacheRoute(precache, { ignoreURLParametersMatching: [/.*/] }));
registerRoute(
  ({ url }) => url.href.startsWith(`${self.registration.scope}assets/`),
  async ({ request }) => (await findSuperseded(request)) ?? fetch(request),
);

self.addEventListener("install", (event) => void precache.install(event));

self.addEventListener("activate", (event) => {
  event.waitUntil(
    keepSuperseded(precache)
      .catch((error) => console.warn("The last version's files could not be kept", error))
      .then(() => precache.activate(event))
      // The first visit must survive a lost signal without having been reloaded.
      .then(() => self.clients.claim()),
  );
});

self.addEventListener("message", (event) => {
  if (event.data?.type === "SKIP_WAITING") void self.skipWaiting();
});

// Each add-on registers its own listeners when it is imported.
import.meta.glob("./features/*.ts", { eager: true });
