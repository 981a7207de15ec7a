import { MapPin, SearchX } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { say } from "../../i18n";
import { t } from "../../i18n/badajoz";
import type { Item } from "../../scene";
import { entry, itemsOf } from "../../scene/regions/entries";
import { match, namesOf } from "../../scene/regions/names";
import { Banner, Choice, Cite, Empty, Field } from "../../ui";
import { ResultScreen } from "../../ui/Result";
import type { ViewProps } from "./words";

export function Locality({ scene, pack }: ViewProps): VNode {
  const [text, setText] = useState(scene.ledger?.decision("locality.set")?.data.name ?? "");
  const { sure, found } = match(text, itemsOf(pack, "localities"), namesOf);
  const areaOf = (place: Item): Item => entry(pack, "areas", place.group ?? "");
  const data = sure && {
    name: sure.text.es,
    zone: Number(areaOf(sure).facts?.zone),
    area: areaOf(sure).text.es,
  };
  const options = found
    .filter((place) => place !== sure)
    .map((place) => ({
      value: place.text.es,
      label: place.text.es,
      detail: t("area", { name: areaOf(place).text.es }),
    }));
  return (
    <ResultScreen
      title={t("locality")}
      width="narrow"
      scene={scene}
      result={data && { kind: "locality.set", data }}
    >
      <Field
        type="search"
        label={t("locality")}
        hint={t("localityHint")}
        value={text}
        maxLength={200}
        onInput={setText}
      />
      {data && (
        <Banner solid icon={MapPin} title={data.name}>
          <span class="badajoz-large">{t("area", { name: data.area })}</span>
          {t("zone", { n: data.zone, name: say(entry(pack, "zones", String(data.zone)).text) })}
        </Banner>
      )}
      {options.length > 0 && (
        <Choice
          label={t(sure ? "similar" : "which")}
          layout="list"
          options={options}
          value={null}
          onChange={setText}
        />
      )}
      {text.trim().length > 3 && !found.length && <Empty icon={SearchX}>{t("noLocality")}</Empty>}
      {sure && (
        <Cite pack={pack} rule={pack.lists.localities} item={{ note: sure.note ?? areaOf(sure).note }} />
      )}
    </ResultScreen>
  );
}
