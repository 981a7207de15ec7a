import { ListTree, MapPin, MessageSquareQuote, RadioTower, SpellCheck } from "lucide-preact";
import type { VNode } from "preact";
import { t } from "../../i18n/badajoz";
import { t as tiles } from "../../i18n/regions-tiles";
import { itemOf } from "../../scene";
import { entry } from "../../scene/regions/entries";
import { PACK } from "../../scene/regions/mobilisation";
import { Screen, Tile } from "../../ui";
import { PackDownload } from "../../ui/PackDownload";
import { type AnywhereProps, linkFor, packFor } from "../../ui/Result";
import "./badajoz.css";
import { CallSigns } from "./CallSigns";
import { Locality } from "./Locality";
import { Mobilisation, Question } from "./Mobilisation";
import { Phrases, Speller } from "./Radio";
import { mobilisationStatus, type ViewProps } from "./words";

const VIEWS = [
  { id: "locality", icon: MapPin, View: Locality },
  { id: "callSigns", icon: RadioTower, View: CallSigns },
  { id: "phrases", icon: MessageSquareQuote, View: Phrases },
  { id: "spell", icon: SpellCheck, View: Speller },
] as const;

function Overview({ scene, pack }: ViewProps): VNode {
  const { ledger } = scene;
  const code = ledger?.decision("mobilisation.set")?.data.code;
  const place = ledger?.decision("locality.set")?.data;
  const located = place && { text: `${place.name} · ${t("area", { name: place.area })}` };
  return (
    <Screen title={tiles("badajoz")}>
      {ledger && code && (
        <Tile
          large
          icon={ListTree}
          title={t("classify")}
          status={mobilisationStatus(ledger)}
          href={linkFor(scene, "badajoz", code)}
        />
      )}
      <Question {...{ scene, pack }} asked={entry(pack, "incident_classes", "start")} />
      <h2 class="eyebrow">{t("lookUp")}</h2>
      <div class="tiles compact">
        {VIEWS.map(({ id, icon }) => (
          <Tile
            key={id}
            icon={icon}
            title={t(id)}
            href={linkFor(scene, "badajoz", id)}
            status={id === "locality" ? located : null}
          />
        ))}
      </div>
    </Screen>
  );
}

export function BadajozScreen({ path: [step = ""], ...scene }: AnywhereProps): VNode {
  const pack = packFor(scene, PACK);
  if (!pack) {
    return (
      <Screen title={tiles("badajoz")} width="narrow">
        <PackDownload name={PACK} />
      </Screen>
    );
  }
  const View = VIEWS.find(({ id }) => id === step)?.View;
  if (View) return <View {...{ scene, pack }} />;
  const [type, asked] = [itemOf(pack.lists.incident_types, step), itemOf(pack.lists.incident_classes, step)];
  const above = (type ?? asked)?.group;
  const back = linkFor(scene, "badajoz", ...(above && above !== "start" ? [above] : []));
  if (type) return <Mobilisation key={step} {...{ scene, pack, type, back }} />;
  if (!asked) return <Overview {...{ scene, pack }} />;
  return (
    <Screen key={step} title={t("classify")} back={back}>
      <Question {...{ scene, pack, asked }} />
    </Screen>
  );
}
