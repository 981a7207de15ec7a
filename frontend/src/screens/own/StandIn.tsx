import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { say } from "../../i18n";
import { t } from "../../i18n/own";
import { fetchPackVersion } from "../../log";
import { Banner } from "../../ui";
import { standIns } from "./shown";

/** Says that the incident is not shown under its own versions, and fetches them. */
export function StandIn({ incident, ledger }: SceneProps): VNode {
  const missing = standIns(incident, ledger);
  useEffect(() => {
    // With no signal, the next sync fetches them.
    for (const [{ name }, version] of standIns(incident, ledger))
      fetchPackVersion(name, version).catch(() => {});
  }, [incident, missing.length]);
  return (
    <Banner tone="warn" title={t("standIn")}>
      {t("standInBody", { titles: missing.map(([pack]) => say(pack.title)).join("; ") })}
    </Banner>
  );
}
