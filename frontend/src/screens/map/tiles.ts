/** Tiles: from the device if it has them, else from the server's PMTiles archive. */
import { signal } from "@preact/signals";
import { PMTiles } from "pmtiles";
import { useEffect, useState } from "preact/hooks";
import { api, sync } from "../../log";
import { clearShelf, hasRoom, keptTile, loadShelf, type RegionMap, shelf, shelve, type Tile } from "./shelf";

export type Zxy = [z: number, x: number, y: number];

const PATIENCE_MS = 30_000;
/** Each further zoom takes four times the space, and adds little that a crew needs. */
export const deepestZoom = (map: RegionMap): number =>
  Math.max(map.min_zoom, Math.min(map.max_zoom, map.vector ? 15 : 16));

/** What the server offers: undefined until it has answered. */
export const offered = signal<RegionMap | null | undefined>(undefined);

const areAlike = (a: RegionMap, b: RegionMap): boolean =>
  a.vector === b.vector &&
  deepestZoom(a) === deepestZoom(b) &&
  a.layers.includes("transportation") === b.layers.includes("transportation");

/** A saved area is never thrown away unasked, even if its tiles cannot be mixed with the server's new ones. */
export async function refreshMap(): Promise<void> {
  const { map } = await (await api("/map", { signal: AbortSignal.timeout(PATIENCE_MS) })).json();
  const { map: held, areas } = shelf.peek();
  const mixes = map && (!held || areAlike(held, map));
  if (!mixes && !areas.length) await clearShelf();
  if ((mixes || !areas.length) && JSON.stringify(map) !== JSON.stringify(shelf.peek().map))
    await shelve({ map });
  offered.value = map;
}

/** The map to draw: undefined while the device's storage is being read. */
export function useRegionMap(): RegionMap | null | undefined {
  const [loaded, setLoaded] = useState(false);
  const online = sync.value.link === "online";
  useEffect(() => {
    // Whatever fails here, the scene is still drawn on its grid.
    loadShelf()
      .finally(() => setLoaded(true))
      .then(() => (online ? refreshMap() : undefined))
      .catch(() => {});
  }, [online]);
  return loaded ? shelf.value.map : undefined;
}

let archive: { version: string; reader: PMTiles } | undefined;

function readerOf(version: string): PMTiles {
  async function getBytes(offset: number, length: number) {
    const init = { signal: AbortSignal.timeout(PATIENCE_MS), priority: "low" } as const;
    return {
      data: await (await api(`/map/${version}?offset=${offset}&length=${length}`, init)).arrayBuffer(),
    };
  }
  if (archive?.version !== version)
    archive = { version, reader: new PMTiles({ getKey: () => version, getBytes }) };
  return archive.reader;
}

export async function fetchTile({ version }: RegionMap, zxy: Zxy): Promise<Tile> {
  try {
    return { version, data: (await readerOf(version).getZxy(...zxy))?.data ?? new ArrayBuffer(0) };
  } catch (error) {
    // The reader would remember a directory that failed to arrive.
    archive = undefined;
    throw error;
  }
}

/** What has been looked at is kept too. Undefined where there is no tile to be had. */
export async function tileAt(map: RegionMap, zxy: Zxy): Promise<ArrayBuffer | undefined> {
  let tile = await keptTile(zxy.join("/")).catch(() => undefined);
  if (!tile && sync.peek().link === "online") {
    tile = await fetchTile(map, zxy).catch(() => undefined);
    if (tile && (await hasRoom())) await shelve({}, [[zxy.join("/"), tile]]).catch(() => {});
  }
  return tile?.data.byteLength ? tile.data : undefined;
}
