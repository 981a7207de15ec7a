import { map as createMap, type Map as Leaflet } from "leaflet";
import { LocateFixed, Minus, Plus } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { t } from "../../i18n/map";
import { t as sketch } from "../../i18n/sketch";
import { t as tiles } from "../../i18n/sketch-tiles";
import { sync } from "../../log";
import { course, type Point } from "../../scene/sketch/positions";
import { Button, toast } from "../../ui";
import { baseLayer, MAX_ZOOM } from "./layers";
import type { RegionMap } from "./shelf";
import "leaflet/dist/leaflet.css";
import "./map.css";

/** Where a point of the earth is on the screen, and how many pixels a metre takes. */
export interface Projection {
  at(point: Point): [x: number, y: number];
  perMetre: number;
  centre: Point;
}

interface CanvasProps {
  region: RegionMap | null;
  /** Called once, to set the first view. */
  onReady(map: Leaflet): void;
  onTap?(point: Point): void;
  /** The grid's lines cross here. */
  origin?: Point;
  /** The drawing is tied to no place on the earth. */
  adrift?: boolean;
  cross?: boolean;
  buttons?: ComponentChildren;
  draw(projection: Projection): ComponentChildren;
}

export const centreOf = (map: Leaflet): Point => ({
  lat: map.getCenter().lat,
  lon: map.getCenter().wrap().lng,
});

function projectionOf(map: Leaflet): Projection {
  const [centre, corner] = [centreOf(map), map.project(map.getCenter()).subtract(map.getSize().divideBy(2))];
  const east = { ...centre, lon: centre.lon + 0.001 };
  const at = ({ lat, lon }: Point): [number, number] => {
    const { x, y } = map.project([lat, lon]).subtract(corner);
    return [x, y];
  };
  return { at, centre, perMetre: (at(east)[0] - at(centre)[0]) / course(centre, east).metres };
}

function useNight(): boolean {
  const isNight = (): boolean => document.documentElement.dataset.theme === "night";
  const [night, setNight] = useState(isNight);
  useEffect(() => {
    const watcher = new MutationObserver(() => setNight(isNight()));
    watcher.observe(document.documentElement, { attributeFilter: ["data-theme"] });
    return () => watcher.disconnect();
  }, []);
  return night;
}

const GRID_STEPS_M = [1, 10, 100, 1000, 10_000, 100_000].flatMap((m) => [m, 2 * m, 5 * m]);

/** Leaflet moves the base map. The grid lies under it, and whatever `draw` gives lies over it. */
export function Canvas(props: CanvasProps): VNode {
  const { region, origin, adrift, cross } = props;
  const element = useRef<HTMLElement>(null);
  const latest = useRef(props);
  latest.current = props;
  const [view, setView] = useState<{ map: Leaflet; projection: Projection }>();
  const map = view?.map;

  useLayoutEffect(() => {
    if (!element.current) return;
    const still = { zoomAnimation: false, fadeAnimation: false, doubleClickZoom: false };
    const bare = { zoomControl: false, attributionControl: false };
    const made = createMap(element.current, { ...still, ...bare, minZoom: 5, maxZoom: MAX_ZOOM });
    made.on("move zoom resize", () => setView({ map: made, projection: projectionOf(made) }));
    made.on("click", ({ latlng }) => latest.current.onTap?.({ lat: latlng.lat, lon: latlng.wrap().lng }));
    latest.current.onReady(made);
    const watcher = new ResizeObserver(() => made.invalidateSize());
    watcher.observe(element.current);
    return () => {
      watcher.disconnect();
      made.remove();
    };
  }, []);

  const night = useNight();
  // Made anew when the signal returns, to fetch the tiles that were missing.
  const online = sync.value.link === "online";
  useEffect(() => {
    const layer = map && region && baseLayer(region, night).addTo(map);
    return () => void layer?.remove();
  }, [map, region?.version, online, night]);

  const toMe = (): void =>
    navigator.geolocation.getCurrentPosition(
      ({ coords }) =>
        element.current && map?.setView([coords.latitude, coords.longitude], Math.max(10, map.getZoom())),
      () => toast({ tone: "warn", text: sketch("gpsFailed") }),
      { enableHighAccuracy: true, timeout: 30_000 },
    );

  const perMetre = view?.projection.perMetre ?? 1;
  const step = GRID_STEPS_M.find((m) => m * perMetre >= 40) ?? 1e6;
  const side = step * perMetre;
  const [x, y] = view?.projection.at(origin ?? { lat: 40, lon: 0 }) ?? [0, 0];
  return (
    <div class="map-frame">
      <svg class="map-grid" aria-hidden="true">
        <pattern
          id="map-grid"
          patternUnits="userSpaceOnUse"
          x={x % side}
          y={y % side}
          width={side}
          height={side}
        >
          <path d={`M0 ${side}V0H${side}`} />
        </pattern>
        <rect width="100%" height="100%" fill="url(#map-grid)" />
      </svg>
      <section ref={element} class="map-base" aria-label={tiles("map")} />
      <svg class="map-drawing" role="img" aria-label={t("sceneOnMap")}>
        {view && props.draw(view.projection)}
      </svg>
      {cross && <Plus class="map-cross" aria-hidden="true" />}
      <div class="map-buttons">
        <Button icon={Plus} label={t("zoomIn")} onClick={() => map?.zoomIn()} />
        <Button icon={Minus} label={t("zoomOut")} onClick={() => map?.zoomOut()} />
        {!adrift && <Button icon={LocateFixed} label={t("toMe")} onClick={toMe} />}
        {props.buttons}
      </div>
      <div class="map-notes">
        <span>
          <span class="map-scale" style={{ width: `${side}px` }} />
          {t(adrift ? "gridAlone" : "grid", { m: step })}
        </span>
        {region && <span>{region.credit}</span>}
      </div>
    </div>
  );
}
