import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { go, incidentHref } from "../../app/router";
import { t } from "../../i18n/sketch";
import { t as tiles } from "../../i18n/sketch-tiles";
import { me } from "../../log";
import { wasOnScene } from "../../scene/phase";
import type { Situation } from "../../scene/sketch/geometry";
import { act, Choice, Screen, Toggle } from "../../ui";
import { placementOf } from "./board";
import { Road } from "./Ground";
import { type Layout, layoutFor } from "./layouts";
import { Mark } from "./Marks";
import { Traffic } from "./Traffic";
import { View } from "./view";

const LANES = ["median", "left", "centre", "right", "all"] as const;

function Thumbnail({ layout, ledger }: { layout: Layout } & Pick<SceneProps, "ledger">): VNode {
  const view = new View(
    [-6, 4.5],
    [-3.5, layout.situation.road === "motorway" ? 17.5 : 10.5],
    64,
    128,
    false,
  );
  const wrecks = layout.items.filter((piece) => piece.kind === "wreck");
  return (
    <svg class="sketch-thumbnail" viewBox="0 0 128 64" aria-hidden="true">
      <Road strips={layout.strips} view={view} />
      {wrecks.map((piece) => (
        <Mark key={piece.id} it={placementOf(piece)} rules={ledger.rules} view={view} symbol={0} />
      ))}
    </svg>
  );
}

/** The tap on a lane is what records the choice. */
export function Chooser({ incident, ledger }: SceneProps): VNode {
  const chosen = ledger.decision("sketch.chosen")?.data;
  const police = wasOnScene(ledger, "traffic") || me.value?.service === "traffic";
  const [changes, setChanges] = useState<Partial<Situation>>({});
  const draft: Situation = {
    ...(chosen ?? { road: "motorway", lane: "right", traffic_police: police, impassable: false }),
    ...changes,
  };
  const change = (fields: Partial<Situation>): void => setChanges({ ...changes, ...fields });
  const choose = async (lane: Situation["lane"]): Promise<void> => {
    if (await act(incident, "sketch.chosen", { ...draft, lane }))
      go(incidentHref(incident, "sketch"), { replace: true });
  };
  const lanes = LANES.flatMap((lane) => {
    const layout = layoutFor(ledger.rules, { ...draft, lane });
    const label = t(lane === "left" && draft.road === "conventional" ? "oncoming" : lane);
    return layout ? [{ value: lane, label, detail: <Thumbnail layout={layout} ledger={ledger} /> }] : [];
  });
  return (
    <Screen title={tiles("sketch")} width="narrow">
      <Choice
        label={t("road")}
        hideLabel
        value={draft.road}
        options={(["motorway", "conventional"] as const).map((value) => ({ value, label: t(value) }))}
        onChange={(road) => change({ road })}
      />
      <div class="stack tight">
        <Toggle
          label={t("police")}
          checked={draft.traffic_police}
          onChange={(on) => change({ traffic_police: on })}
        />
        <Toggle
          label={t("impassable")}
          checked={draft.impassable}
          onChange={(on) => change({ impassable: on })}
        />
      </div>
      <Choice label={t("blocked")} layout="grid" value={null} options={lanes} onChange={choose} />
      {!chosen && <Traffic incident={incident} ledger={ledger} />}
    </Screen>
  );
}
