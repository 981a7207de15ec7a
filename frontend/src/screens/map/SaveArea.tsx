import { type Map as Leaflet, latLng } from "leaflet";
import { Download, Map as MapIcon, Trash2 } from "lucide-preact";
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { t } from "../../i18n/map";
import { t as tiles } from "../../i18n/sketch-tiles";
import type { Point } from "../../scene/sketch/positions";
import { Banner, Button, Choice, Empty, Screen } from "../../ui";
import { Canvas, centreOf, type Projection } from "./Canvas";
import { eraseSoon, progress, saveArea, setback, stopSaving } from "./saving";
import { type Bounds, type RegionMap, shelf } from "./shelf";
import { offered, useRegionMap } from "./tiles";

const RADII_KM = [5, 15, 30];

function squareAround({ lat, lon }: Point, km: number): Bounds {
  const square = latLng(lat, lon).toBounds(2000 * km);
  return [square.getWest(), square.getSouth(), square.getEast(), square.getNorth()];
}

function Square({ bounds, at, tone }: { bounds: Bounds; at: Projection["at"]; tone: string }): VNode {
  const [[left, bottom], [right, top]] = [
    at({ lon: bounds[0], lat: bounds[1] }),
    at({ lon: bounds[2], lat: bounds[3] }),
  ];
  return <path class="map-area" data-tone={tone} d={`M${left} ${top}H${right}V${bottom}H${left}z`} />;
}

function Chooser({ region }: { region: RegionMap }): VNode {
  const leaflet = useRef<Leaflet>(null);
  const [km, setKm] = useState(15);
  const { areas, bytes } = shelf.value;
  const percent = progress.value === null ? null : Math.floor(100 * progress.value);
  const different = !!offered.value && offered.value.version !== region.version;
  const outdated = areas.length > 0 && !areas.some(({ version }) => version === region.version);
  const warning = different ? "different" : (setback.value ?? (outdated && "newer"));

  function frame(map: Leaflet): void {
    leaflet.current = map;
    const [west, south, east, north] = areas.at(-1)?.bounds ?? region.bounds;
    map.fitBounds(
      [
        [south, west],
        [north, east],
      ],
      { maxZoom: 10 },
    );
  }
  const save = (): void =>
    void (leaflet.current && saveArea(region, squareAround(centreOf(leaflet.current), km)));

  const action =
    percent === null ? (
      <Button variant="primary" icon={Download} disabled={different} onClick={save}>
        {t("save")}
      </Button>
    ) : (
      <>
        <label class="map-progress">
          {t("saving", { percent })}
          <progress max={100} value={percent} />
        </label>
        <Button onClick={stopSaving}>{t("stop")}</Button>
      </>
    );
  return (
    <Screen title={tiles("offlineMap")} action={action}>
      {warning && <Banner tone="warn" title={t(warning)} />}
      <p class="muted small">{t("howTo")}</p>
      <div class="map-stage">
        <Canvas
          cross
          region={region}
          onReady={frame}
          onTap={({ lat, lon }) => leaflet.current?.panTo([lat, lon])}
          draw={({ at, centre }) => (
            <>
              {areas.map(({ bounds }) => (
                <Square key={String(bounds)} bounds={bounds} at={at} tone="ok" />
              ))}
              <Square bounds={squareAround(centre, km)} at={at} tone="info" />
            </>
          )}
        />
      </div>
      <Choice
        label={t("radius")}
        hideLabel
        value={km}
        options={RADII_KM.map((value) => ({ value, label: `${value} km` }))}
        onChange={setKm}
      />
      <div class="row">
        <p class="grow">
          <strong>{t("areas", { n: areas.length })}</strong> ·{" "}
          {t("used", { mb: Math.ceil(bytes / 1e5) / 10 })}
        </p>
        <Button icon={Trash2} label={t("erase")} disabled={!bytes || percent !== null} onClick={eraseSoon} />
      </div>
    </Screen>
  );
}

export function SaveArea(): VNode {
  const region = useRegionMap();
  if (region) return <Chooser region={region} />;
  return (
    <Screen title={tiles("offlineMap")}>
      {region === null && (
        <Empty icon={MapIcon}>
          {offered.value === null ? `${t("noMap")}. ${t("noMapBody")}` : t("needsSignal")}
        </Empty>
      )}
    </Screen>
  );
}
