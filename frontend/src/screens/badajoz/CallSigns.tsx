import { RadioTower, SearchX } from "lucide-preact";
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { say } from "../../i18n";
import { t } from "../../i18n/badajoz";
import type { Item } from "../../scene";
import { type CallSign, directory, readCallSign, spell } from "../../scene/regions/radio";
import { Banner, Choice, Cite, Empty, Field } from "../../ui";
import { type Result, ResultScreen } from "../../ui/Result";
import type { ViewProps } from "./words";

const channels = ({ facts = {} }: Item): string =>
  t("channel", {
    channel: Number(facts.channel),
    others: ((facts.alternatives ?? []) as number[]).join(", "),
  });

const whose = ({ station, vehicle, post }: CallSign): string =>
  [say((vehicle ?? post)?.text) || t("station"), say(station?.text)].filter(Boolean).join(" · ");

const isStation = ({ vehicle, post }: CallSign): boolean => !vehicle && !post;

/** A call sign is read when typed, or reached in two taps: its station, then its vehicle. */
export function CallSigns({ scene, pack }: ViewProps): VNode {
  const [text, setText] = useState("");
  const { sure, found } = readCallSign(pack, text);
  const all = directory(pack);
  const top = useRef<HTMLDivElement>(null);
  const pick = (code: string): void => {
    setText(code);
    top.current?.scrollIntoView({ block: "center" });
  };
  const choice = (label: string, signs: CallSign[], detail = whose): VNode | false =>
    signs.length > 0 && (
      <Choice
        label={label}
        layout="grid"
        value={sure?.code}
        onChange={pick}
        options={signs.map((sign) => ({ value: sign.code, label: sign.code, detail: detail(sign) }))}
      />
    );
  const [letters = "", number] = sure?.code.split("-") ?? [];
  const spoken = number ? [...spell(pack, letters).map((word) => say(word.text)), number].join(" ") : "";
  const result: Result | undefined = sure && {
    kind: "note.added",
    data: { text: `${sure.code}: ${whose(sure)}` },
  };
  return (
    <ResultScreen title={t("callSigns")} scene={scene} result={result}>
      <div ref={top}>
        <Field
          type="search"
          label={t("callSign")}
          hint={t("callSignHint")}
          value={text}
          maxLength={200}
          onInput={setText}
        />
      </div>
      {sure && (
        <Banner solid icon={RadioTower} title={[sure.code, spoken].filter(Boolean).join(" · ")}>
          <p>{whose(sure)}</p>
          {sure.station && <b>{channels(sure.station)}</b>}
        </Banner>
      )}
      {!sure && choice(t("which"), found)}
      {text.trim() && !found.length && <Empty icon={SearchX}>{t("noCallSign")}</Empty>}
      {sure?.station &&
        choice(
          say(sure.station.text),
          all.filter(({ station }) => station === sure.station),
          ({ vehicle, post }) => say((vehicle ?? post)?.text) || t("station"),
        )}
      {choice(t("stations"), all.filter(isStation), ({ station }) =>
        station ? `${say(station.text)}. ${channels(station)}` : "",
      )}
      {choice(
        t("posts"),
        all.filter(({ station }) => !station),
      )}
      <Cite pack={pack} rule={pack.lists.stations} item={sure?.station} />
    </ResultScreen>
  );
}
