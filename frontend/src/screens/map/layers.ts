/** The base map as a Leaflet layer, drawn from the device's own tiles. */
import { type Coords, type DoneCallback, GridLayer } from "leaflet";
import {
  CenteredTextSymbolizer,
  LineLabelSymbolizer,
  LineSymbolizer,
  leafletLayer,
  PolygonSymbolizer,
} from "protomaps-leaflet";
import { lang } from "../../i18n";
import type { RegionMap } from "./shelf";
import { deepestZoom, tileAt } from "./tiles";

export const MAX_ZOOM = 21;

const LETTERS = { font: "600 13px Inter, sans-serif", fill: "#0e1621", stroke: "#ffffff", width: 3 };
const roadWidth = (zoom: number): number => Math.max(1, 1.6 ** (zoom - 12));

/** The library brings a style for Protomaps' layers alone. This is a plain one for OpenMapTiles'. */
const openMapTiles = () => ({
  paintRules: [
    { dataLayer: "landcover", symbolizer: new PolygonSymbolizer({ fill: "#d5e3c3" }) },
    { dataLayer: "water", symbolizer: new PolygonSymbolizer({ fill: "#9ccbe8" }) },
    { dataLayer: "waterway", symbolizer: new LineSymbolizer({ color: "#5aa7d6", width: 2 }) },
    { dataLayer: "building", symbolizer: new PolygonSymbolizer({ fill: "#cfcac2" }) },
    { dataLayer: "transportation", symbolizer: new LineSymbolizer({ color: "#9aa3b1", width: roadWidth }) },
  ],
  labelRules: [
    { dataLayer: "place", symbolizer: new CenteredTextSymbolizer(LETTERS) },
    {
      dataLayer: "transportation_name",
      symbolizer: new LineLabelSymbolizer({ ...LETTERS, labelProps: ["ref", "name"] }),
    },
  ],
});

function vectorLayer(map: RegionMap, night: boolean): GridLayer {
  const getZxy = async (z: number, x: number, y: number) => {
    const data = await tileAt(map, [z, x, y]);
    return data && { data };
  };
  const style = map.layers.includes("transportation")
    ? { ...openMapTiles(), className: "map-plain" }
    : { flavor: night ? "dark" : "light", className: "map-styled", lang: lang.peek() };
  const options = { ...style, maxDataZoom: deepestZoom(map), maxZoom: MAX_ZOOM };
  // Of a PMTiles reader, the layer calls only this method.
  const layer = leafletLayer({ ...options, url: { getZxy } as never });
  // With no ground of its own, it lets the grid show where a tile is missing.
  layer.backgroundColor = undefined;
  return layer as unknown as GridLayer;
}

class RasterLayer extends GridLayer {
  constructor(private readonly region: RegionMap) {
    super({
      minZoom: region.min_zoom,
      maxNativeZoom: deepestZoom(region),
      maxZoom: MAX_ZOOM,
      className: "map-raster",
    });
  }

  protected override createTile({ z, x, y }: Coords, done: DoneCallback): HTMLElement {
    const canvas = document.createElement("canvas");
    const paint = async (data?: ArrayBuffer): Promise<void> => {
      if (!data) return;
      const picture = await createImageBitmap(new Blob([data]));
      [canvas.width, canvas.height] = [picture.width, picture.height];
      canvas.getContext("2d")?.drawImage(picture, 0, 0);
      picture.close();
    };
    tileAt(this.region, [z, x, y])
      .then(paint)
      .then(
        () => done(undefined, canvas),
        (error) => done(error, canvas),
      );
    return canvas;
  }
}

export const baseLayer = (map: RegionMap, night: boolean): GridLayer =>
  map.vector ? vectorLayer(map, night) : new RasterLayer(map);
