import type { VNode } from "preact";
import { t as tiles } from "../../i18n/tactics-tiles";
import { catalogue } from "../../log";
import type { KindInput, Pack } from "../../scene";
import { entry, PACK, type Tactic } from "../../scene/tactics/callouts";
import { Screen } from "../../ui";
import { PackDownload } from "../../ui/PackDownload";
import "./tactics.css";

/** The versions for a new incident to pin: the tactics too, where they are not the server's region. */
export function pins(): Record<string, string> {
  const packs = catalogue.peek()?.packs.filter(({ name, core }) => core || name === PACK) ?? [];
  return Object.fromEntries(packs.map(({ name, version }) => [name, version]));
}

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
