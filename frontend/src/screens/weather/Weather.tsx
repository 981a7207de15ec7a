import {
  CloudRain,
  Flame,
  SearchX,
  Snowflake,
  ThermometerSnowflake,
  ThermometerSun,
  WavesHorizontal,
  Wind,
} from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { say } from "../../i18n";
import { t as tiles } from "../../i18n/regions-tiles";
import { t } from "../../i18n/weather";
import { type Item, itemOf, type Pack } from "../../scene";
import { idsIn, itemsOf } from "../../scene/regions/entries";
import { match, namesOf } from "../../scene/regions/names";
import { PACK } from "../../scene/regions/weather";
import { Empty, Field, type Icon, Screen, Tile } from "../../ui";
import { PackDownload } from "../../ui/PackDownload";
import { type Anywhere, type AnywhereProps, linkFor, packFor } from "../../ui/Result";
import { Reading } from "./Reading";
import { TONES, Warnings } from "./Warnings";

const ICONS: Record<string, Icon> = {
  rain: CloudRain,
  snow: Snowflake,
  wind: Wind,
  cold: ThermometerSnowflake,
  heat: ThermometerSun,
  sea: WavesHorizontal,
  fire: Flame,
};

function Gauges({ scene, pack, hazard }: { scene: Anywhere; pack: Pack; hazard: Item }): VNode {
  const [text, setText] = useState("");
  const all = itemsOf(pack, "weather_gauges");
  const names = (gauge: Item): string[] => [
    ...namesOf(gauge),
    `${gauge.text.es} ${gauge.id} ${gauge.detail?.es}`,
  ];
  const gauges = text.trim() ? match(text, all, names).found : all;
  return (
    <Screen title={say(hazard.text)}>
      <Field type="search" label={t("gauge")} value={text} maxLength={200} onInput={setText} />
      <div class="tiles">
        {gauges.map(({ id, text: name, detail }) => (
          <Tile
            key={id}
            href={linkFor(scene, "weather", hazard.id, id)}
            title={say(name)}
            status={{ text: say(detail) }}
          />
        ))}
      </div>
      {!gauges.length && <Empty icon={SearchX}>{t("noGauge")}</Empty>}
    </Screen>
  );
}

export function WeatherScreen({ path: [hazardId = "", gaugeId = ""], ...scene }: AnywhereProps): VNode {
  const { incident, ledger } = scene;
  const pack = packFor(scene, PACK);
  const hazard = itemOf(pack?.lists.weather_hazards, hazardId);
  if (pack && hazard) {
    const byGauge = idsIn(hazard, "needs").includes("gauge");
    const gauge = byGauge ? itemOf(pack.lists.weather_gauges, gaugeId) : undefined;
    if (byGauge && !gauge) return <Gauges {...{ scene, pack, hazard }} />;
    return <Reading key={hazardId + gaugeId} {...{ scene, pack, hazard, gauge }} />;
  }
  const statusOf = (id: string) => {
    const level = ledger?.decision("weather.assessed", id, null)?.data.level;
    return level && { text: t(level), tone: TONES[level] };
  };
  return (
    <Screen title={tiles("weather")} subtitle={t("subtitle")}>
      {incident && ledger && <Warnings {...{ incident, ledger }} />}
      {!pack && <PackDownload name={PACK} />}
      <div class="tiles">
        {pack?.lists.weather_hazards?.items.map(({ id, text, group = "" }) => (
          <Tile
            key={id}
            href={linkFor(scene, "weather", id)}
            title={say(text)}
            icon={ICONS[group]}
            status={statusOf(id)}
          />
        ))}
      </div>
    </Screen>
  );
}
