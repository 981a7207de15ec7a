import { MapPinOff, Navigation } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { lang } from "../../i18n";
import { t } from "../../i18n/place";
import { attempt, formsOf, PlaceError, placeOf, readPlace } from "../../scene/places";
import { sentence } from "../../scene/sentences";
import { act, Banner, Button, Card, Empty, Field, Screen, Who } from "../../ui";
import { Gps } from "./Gps";
import { navigationHref } from "./navigation";
import { Doubts, Question, Reading } from "./Reading";
import { ForControl, ForPilot } from "./ReadOut";
import { openQuestion, savePlace } from "./typed";

function Correction({ incident }: { incident: string }): VNode {
  const [text, setText] = useState("");
  const clear = !(attempt(() => readPlace(text)) instanceof PlaceError);
  const save = async () => (await savePlace(incident, text)) && setText("");
  return (
    <Card>
      <Field
        label={t("correct")}
        hint={t("examples")}
        placeholder={t("example")}
        value={text}
        onInput={setText}
      />
      {text.trim() && (
        <>
          <Reading text={text} onPick={setText} />
          <Button tone={clear ? "info" : "neutral"} onClick={save}>
            {t(clear ? "save" : "saveWords")}
          </Button>
        </>
      )}
    </Card>
  );
}

function Conflicts({ incident, ledger }: SceneProps): VNode | null {
  const decisions = [ledger.decision("place.described"), ledger.decision("place.located")];
  const versions = decisions.flatMap((decision) => (decision?.conflict ? [...decision.current] : []));
  if (!versions.length) return null;
  return (
    <div class="stack tight place-question">
      <Banner tone="warn" title={t("conflict")} />
      {versions.map((entry) => (
        <Button
          key={entry.id}
          onClick={() => act(incident, entry.event.kind as "place.located", entry.event.data as never)}
        >
          {sentence(entry, ledger, lang.value)} <Who event={entry.event} />
        </Button>
      ))}
    </div>
  );
}

export function PlaceScreen({ incident, ledger }: SceneProps): VNode {
  const place = placeOf(ledger);
  const point =
    place.lat !== undefined && place.lon !== undefined ? ([place.lat, place.lon] as const) : undefined;
  const forms = point && formsOf(...point);
  const question = openQuestion(ledger);
  const navigate = point && (
    <Button variant="primary" icon={Navigation} href={navigationHref(...point)}>
      {t("navigate")}
    </Button>
  );
  return (
    <Screen title={t("place")} action={navigate ?? <Gps incident={incident} primary />}>
      <Conflicts incident={incident} ledger={ledger} />
      {question && <Question {...question} onPick={(text) => savePlace(incident, text)} />}
      <Doubts place={place} />
      <div class="columns">
        <div class="stack">
          {forms && <ForPilot ledger={ledger} forms={forms} />}
          <ForControl ledger={ledger} forms={forms} />
        </div>
        <div class="stack">
          {point ? (
            <div class="place-gps">
              <Gps incident={incident} primary={false} />
            </div>
          ) : (
            <Empty icon={MapPinOff}>
              <strong>{t("noCoordinates")}.</strong> {t("whyCoordinates")}
            </Empty>
          )}
          <Correction incident={incident} />
        </div>
      </div>
    </Screen>
  );
}
