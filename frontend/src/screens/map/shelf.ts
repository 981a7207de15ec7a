/** The saved map. It has a database of its own, so that writing tiles never makes a tap wait. */
import { signal } from "@preact/signals";
import { type IDBPDatabase, openDB } from "idb";

export type Bounds = [west: number, south: number, east: number, north: number];

/** As `fieldapp.store.region_map` describes it. */
export interface RegionMap {
  version: string;
  vector: boolean;
  min_zoom: number;
  max_zoom: number;
  bounds: Bounds;
  credit: string;
  layers: string[];
}

export interface Shelf {
  map: RegionMap | null;
  areas: { bounds: Bounds; version: string }[];
  bytes: number;
}

/** Empty `data` says that the archive has nothing there. */
export interface Tile {
  version: string;
  data: ArrayBuffer;
}

const EMPTY: Shelf = { map: null, areas: [], bytes: 0 };
export const shelf = signal<Shelf>(EMPTY);

/** A connection for each use, since iOS drops the ones that are kept open. */
async function using<T>(work: (db: IDBPDatabase) => Promise<T>): Promise<T> {
  const db = await openDB("fieldapp-map", 1, { upgrade: (fresh) => void fresh.createObjectStore("map") });
  return work(db).finally(() => db.close());
}

export async function loadShelf(): Promise<void> {
  shelf.value = (await using((db) => db.get("map", "shelf"))) ?? EMPTY;
}

export const keptTile = (key: string): Promise<Tile | undefined> => using((db) => db.get("map", key));

/** Changes the shelf and adds tiles in one transaction, so that its count of bytes stays true. */
export async function shelve(change: Partial<Shelf>, tiles: [string, Tile][] = []): Promise<void> {
  shelf.value = await using(async (db) => {
    const tx = db.transaction("map", "readwrite");
    const write = async (): Promise<Shelf> => {
      const next: Shelf = { ...EMPTY, ...(await tx.store.get("shelf")), ...change };
      for (const [key, tile] of tiles) {
        next.bytes += tile.data.byteLength - ((await tx.store.get(key))?.data.byteLength ?? 0);
        await tx.store.put(tile, key);
      }
      await tx.store.put(next, "shelf");
      return next;
    };
    return (await Promise.all([write(), tx.done]))[0];
  });
}

export async function clearShelf(): Promise<void> {
  await using((db) => db.clear("map"));
  shelf.value = EMPTY;
}

const RESERVE_BYTES = 100e6;

/** The log and the photos come first: the map never takes the last of the device's space. */
export async function hasRoom(): Promise<boolean> {
  const { quota = Number.POSITIVE_INFINITY, usage = 0 } = (await navigator.storage?.estimate?.()) ?? {};
  return quota - usage > RESERVE_BYTES;
}
