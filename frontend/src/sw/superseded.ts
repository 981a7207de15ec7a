/** One tab may take an update while another runs on. That other page still needs its own lazy chunks. */
import type { PrecacheController } from "workbox-precaching";

const PREFIX = "superseded-";
const VERSIONS_KEPT = 2;

async function shelves(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX));
}

/** Sets aside the hashed files that the new version is about to delete. */
export async function keepSuperseded(precache: PrecacheController): Promise<void> {
  const cache = await caches.open(precache.strategy.cacheName);
  const current = new Set(precache.getURLsToCacheKeys().values());
  const leaving = (await cache.keys()).filter(({ url }) => url.includes("/assets/") && !current.has(url));
  if (leaving.length === 0) return;
  const older = await shelves();
  const shelf = await caches.open(`${PREFIX}${Date.now()}`);
  for (const request of leaving) {
    const response = await cache.match(request);
    if (response) await shelf.put(request, response);
  }
  for (const name of older.reverse().slice(VERSIONS_KEPT - 1)) await caches.delete(name);
}

export async function findSuperseded(request: Request): Promise<Response | undefined> {
  for (const cacheName of await shelves()) {
    const response = await caches.match(request.url, { cacheName, ignoreVary: true });
    if (response) return response;
  }
  return undefined;
}
