/** Saves an area's tiles. It goes on while the user is on other screens. */
import { signal } from "@preact/signals";
import { CRS, latLng } from "leaflet";
import { t } from "../../i18n/map";
import { saving, toast } from "../../ui";
import {
  type Bounds,
  clearShelf,
  hasRoom,
  keptTile,
  type RegionMap,
  shelf,
  shelve,
  type Tile,
} from "./shelf";
import { deepestZoom, fetchTile, refreshMap, type Zxy } from "./tiles";

/** Half of a browser's connections to one server: the log needs the others. */
const AT_ONCE = 3;
const UNDO_MS = 8000;

/** From 0 to 1 while an area is being saved. */
export const progress = signal<number | null>(null);
export const setback = signal<"cut" | "full" | "outside" | null>(null);
let stopped = false;
let erasure: ReturnType<typeof setTimeout> | undefined;

function tilesIn(map: RegionMap, [west, south, east, north]: Bounds): Zxy[] {
  const tiles: Zxy[] = [];
  for (let z = map.min_zoom; z <= deepestZoom(map); z++) {
    const tileOf = (lat: number, lon: number) =>
      CRS.EPSG3857.latLngToPoint(latLng(lat, lon), z).divideBy(256).floor();
    const [first, last] = [tileOf(north, west), tileOf(south, east)];
    for (let x = first.x; x <= last.x; x++) for (let y = first.y; y <= last.y; y++) tiles.push([z, x, y]);
  }
  return tiles;
}

async function saveTiles(map: RegionMap, tiles: Zxy[]): Promise<void> {
  const missing = async (zxy: Zxy): Promise<[string, Tile][]> =>
    (await keptTile(zxy.join("/")))?.version === map.version
      ? []
      : [[zxy.join("/"), await fetchTile(map, zxy)]];
  for (let done = 0; done < tiles.length && !stopped; done += AT_ONCE) {
    progress.value = done / tiles.length;
    if (done % (AT_ONCE * 20) === 0 && !(await hasRoom())) throw new DOMException("", "QuotaExceededError");
    await shelve({}, (await Promise.all(tiles.slice(done, done + AT_ONCE).map(missing))).flat());
  }
}

export async function saveArea(map: RegionMap, wanted: Bounds): Promise<void> {
  const bounds = wanted.map((edge, n) => Math[n < 2 ? "max" : "min"](edge, map.bounds[n] ?? edge)) as Bounds;
  setback.value = bounds[0] < bounds[2] && bounds[1] < bounds[3] ? null : "outside";
  if (setback.value || progress.value !== null) return;
  stopped = false;
  clearTimeout(erasure);
  try {
    await saveTiles(map, tilesIn(map, bounds));
    if (stopped) return;
    const isCovered = (other: Bounds): boolean =>
      other.every((edge, n) => (n < 2 ? 1 : -1) * (edge - (bounds[n] ?? 0)) >= 0);
    const others = shelf.peek().areas.filter((area) => !isCovered(area.bounds));
    await shelve({ areas: [...others, { bounds, version: map.version }] });
  } catch (error) {
    setback.value = (error as Error).name === "QuotaExceededError" ? "full" : "cut";
  } finally {
    progress.value = null;
  }
}

export function stopSaving(): void {
  stopped = true;
}

/** It waits for an undo, since with no signal an erased map cannot be had again. */
export function eraseSoon(): void {
  clearTimeout(erasure);
  erasure = setTimeout(() => saving(clearShelf).then(() => refreshMap().catch(() => {})), UNDO_MS);
  const undo = (): void => {
    clearTimeout(erasure);
    toast({ text: t("kept") });
  };
  toast({ text: t("erasing"), undo });
}
