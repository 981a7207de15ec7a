import { Helicopter } from "lucide-preact";
import type { VNode } from "preact";
import type { SceneProps } from "../../app/feature";
import { say } from "../../i18n";
import { t } from "../../i18n/helicopter";
import { itemOf, type Ledger, listOf } from "../../scene";
import { Banner } from "../../ui/Banner";

export const duty = (ledger: Ledger, id: string): string =>
  say(itemOf(listOf(ledger.rules, "valencia", "landing_duties"), id)?.text);

/** What holds for everyone on scene from the start of the landing until the helicopter has left. */
export function Presence({ ledger }: SceneProps): VNode | null {
  const stage = ledger.decision("helicopter.reported")?.data.stage;
  if (stage !== "landing" && stage !== "landed" && stage !== "approach_allowed") return null;
  const allowed = stage === "approach_allowed";
  const offRoad = ledger.decision("landing.checked", "traffic")?.data.result === "na";
  return (
    <Banner
      solid
      tone={allowed ? "warn" : "danger"}
      icon={Helicopter}
      title={t(allowed ? "mayApproach" : "keepAway")}
    >
      {!allowed && duty(ledger, "pilot")} {!offRoad && duty(ledger, "traffic")}
    </Banner>
  );
}
