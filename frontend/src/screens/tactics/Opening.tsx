import { ClipboardList } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { DraftProps } from "../../app/feature";
import { say } from "../../i18n";
import { t } from "../../i18n/tactics";
import { record, rulebook } from "../../log";
import { packOf } from "../../scene";
import { PACK, type Tactic } from "../../scene/tactics/callouts";
import { Button, Sheet } from "../../ui";
import { Picker } from "./Picker";
import { setting } from "./pack";

/** On the new-incident screen: the tactic, which also settles the incident's type. */
export function OpeningTactic({ draft, change, afterOpening }: DraftProps): VNode {
  const [picked, setPicked] = useState<Tactic>();
  const [picking, setPicking] = useState(false);
  const typeOf = (tactic: Tactic) => tactic.facts?.scene ?? "tactic";
  // Choosing another type afterwards withdraws the tactic.
  const tactic = picked && typeOf(picked) === draft.type ? picked : undefined;
  afterOpening("tactic", tactic ? (incident) => record(incident, "tactic.set", setting(tactic)) : null);
  const pick = (chosen: Tactic): void => {
    setPicked(chosen);
    setPicking(false);
    change({ type: typeOf(chosen) });
  };
  return (
    <>
      <Button icon={ClipboardList} onClick={() => setPicking(true)}>
        {tactic ? `${tactic.id} · ${say(tactic.text)}` : t("choose")}
      </Button>
      {picking && (
        <Sheet full title={t("choose")} onClose={() => setPicking(false)}>
          <Picker pack={packOf(rulebook.value, PACK)} current={tactic} onPick={pick} />
        </Sheet>
      )}
    </>
  );
}
