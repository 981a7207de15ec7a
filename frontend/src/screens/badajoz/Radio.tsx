import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { say } from "../../i18n";
import { t } from "../../i18n/badajoz";
import { me } from "../../log";
import { itemsOf } from "../../scene/regions/entries";
import { readCallSign, spell } from "../../scene/regions/radio";
import { Card, Cite, Field, Row, Rows, Screen, Stepper } from "../../ui";
import { Items, type Result, ResultScreen } from "../../ui/Result";
import type { ViewProps } from "./words";

/** The phrases, filled in with this device's call sign and, to begin with, its station's channel. */
export function Phrases({ pack }: ViewProps): VNode {
  const own = me.value?.call_sign ?? "…";
  const [channel, setChannel] = useState(() =>
    Number(readCallSign(pack, own).sure?.station?.facts?.channel ?? 1),
  );
  const highest = Math.max(...itemsOf(pack, "stations").map(({ facts }) => Number(facts?.channel)));
  const filled = (phrase: string): string =>
    phrase.replace(/\{(me|channel)\}/g, (_, hole) => (hole === "me" ? own : String(channel)));
  return (
    <Screen title={t("phrases")}>
      <div class="columns">
        <Card>
          <Stepper label={t("workingChannel")} value={channel} min={1} max={highest} onChange={setChannel} />
          <Rows>
            {itemsOf(pack, "phrases").map(({ id, text, detail }) => (
              <Row key={id} title={<span lang="es">{filled(say(detail))}</span>}>
                <span class="muted small">{say(text)}</span>
              </Row>
            ))}
          </Rows>
          <Cite pack={pack} rule={pack.lists.phrases} />
        </Card>
        <div class="stack">
          {["radio_reports", "radio_checks"].map((list) => (
            <Card key={list} title={say(pack.lists[list]?.title)}>
              <Items items={itemsOf(pack, list)} />
              <Cite pack={pack} rule={pack.lists[list]} />
            </Card>
          ))}
        </div>
      </div>
    </Screen>
  );
}

export function Speller({ scene, pack }: ViewProps): VNode {
  const [text, setText] = useState("");
  const words = spell(pack, text);
  const result: Result = {
    kind: "note.added",
    data: { text: `${t("plate")}: ${text.trim().toUpperCase()}` },
  };
  return (
    <ResultScreen title={t("spell")} scene={scene} result={words.length ? result : undefined}>
      <Field label={t("plate")} value={text} maxLength={40} autoCapitalize="characters" onInput={setText} />
      <ol class="plain badajoz-spelling">
        {(words.length ? words : itemsOf(pack, "letters")).map(({ id, text: word }, place) => (
          <li key={place}>
            <span class="muted">{id}</span> <strong>{say(word)}</strong>
          </li>
        ))}
      </ol>
      <Cite pack={pack} rule={pack.lists.letters} />
    </ResultScreen>
  );
}
