import { CloudDownload } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../../i18n/tactics";
import { t as tiles } from "../../i18n/tactics-tiles";
import { catalogue, ensurePack } from "../../log";
import type { KindInput, Pack } from "../../scene";
import { entry, PACK, type Tactic } from "../../scene/tactics/callouts";
import { Banner, Button, Empty, Screen } from "../../ui";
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

/** Fetches the pack, which only devices that use it hold. */
export function Download(): VNode {
  const [failed, setFailed] = useState(false);
  useEffect(() => {
    if (!failed) ensurePack(PACK).catch(() => setFailed(true));
  }, [failed]);
  if (!failed) return <Empty icon={CloudDownload}>{t("downloading")}</Empty>;
  return (
    <Banner
      tone="warn"
      title={t("notDownloaded")}
      action={<Button onClick={() => setFailed(false)}>{t("retry")}</Button>}
    >
      {t("notDownloadedBody")}
    </Banner>
  );
}

export function DownloadScreen(): VNode {
  return (
    <Screen title={tiles("tactics")} width="narrow">
      <Download />
    </Screen>
  );
}
