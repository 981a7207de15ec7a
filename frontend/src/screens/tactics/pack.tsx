import type { VNode } from "preact";
import { t as tiles } from "../../i18n/tactics-tiles";
import type { KindInput, Pack } from "../../scene";
import { entry, PACK, type Tactic } from "../../scene/tactics/callouts";
import { Screen } from "../../ui";
import { PackDownload } from "../../ui/PackDownload";
import "./tactics.css";

export const setting = (tactic: Tactic): KindInput["tactic.set"] => ({
  code: tactic.id,
  scene: tactic.facts?.scene,
});

export function ticking(pack: Pack, condition: string, holds: boolean): KindInput["tactic.condition"] {
  return { condition, holds, clinical: entry(pack, "conditions", condition).facts?.private === true };
}

export function DownloadScreen(): VNode {
  return (
    <Screen title={tiles("tactics")} width="narrow">
      <PackDownload name={PACK} />
    </Screen>
  );
}
