import { SearchX } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { say } from "../../i18n";
import { t } from "../../i18n/tactics";
import type { Pack } from "../../scene";
import { type Tactic, tacticOf, tacticsOf } from "../../scene/tactics/callouts";
import { search } from "../../scene/tactics/search";
import { Choice, Empty, Field } from "../../ui";

const MOST_FOUND = 8;

interface PickerProps {
  pack: Pack;
  current?: Tactic;
  onPick: (tactic: Tactic) => unknown;
}

function Tactics({
  pack,
  current,
  onPick,
  ...list
}: PickerProps & { label: string; hideLabel?: boolean; tactics: Tactic[] }): VNode {
  const options = list.tactics.map(({ id, text, detail }) => ({
    value: id,
    label: `${id} · ${say(text)}`,
    detail: say(detail),
  }));
  return (
    <div class="tactics-list">
      <Choice
        label={list.label}
        hideLabel={list.hideLabel}
        layout="list"
        options={options}
        value={current?.id}
        onChange={(code) => onPick(tacticOf(pack, code) as Tactic)}
      />
    </div>
  );
}

/** Search in plain words, or two taps through the families. */
export function Picker(props: PickerProps): VNode {
  const { pack, current } = props;
  const [text, setText] = useState("");
  const found = search(pack, text).slice(0, MOST_FOUND);
  const inFamily = (family: string | undefined) => tacticsOf(pack).filter(({ group }) => group === family);
  const siblings = current && !text ? inFamily(current.group) : [];
  return (
    <>
      <Field
        type="search"
        label={t("search")}
        hint={t("searchHint")}
        value={text}
        maxLength={200}
        onInput={setText}
      />
      {found.length > 0 && <Tactics {...props} label={t("found")} tactics={found} />}
      {text.trim() && !found.length && <Empty icon={SearchX}>{t("nothingFound")}</Empty>}
      {siblings.length > 1 && <Tactics {...props} label={t("sameFamily")} tactics={siblings} />}
      <h2 class="eyebrow">{t("families")}</h2>
      <div class="columns tactics-families">
        {pack.lists.families?.items.map((family, place) => (
          <details key={family.id} name="tactics-family">
            <summary>
              {place + 1}. {say(family.text)}
            </summary>
            <Tactics {...props} label={say(family.text)} hideLabel tactics={inFamily(family.id)} />
          </details>
        ))}
      </div>
    </>
  );
}
