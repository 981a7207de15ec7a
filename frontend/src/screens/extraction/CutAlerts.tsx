/** §8.3: whoever treats the victim is warned before each use of a tool, on whatever screen. */
import { Scissors } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { activeScenes } from "../../app/active";
import type { SceneProps } from "../../app/feature";
import { t } from "../../i18n/victims";
import { me } from "../../log";
import type { Entry } from "../../scene";
import { act, Banner, Button, sound, useNow } from "../../ui";
import { wordsFor } from "../steps/parts";
import "../stop/alarm.css";

/** The app's own figure. A warning that arrives late, out of a tunnel, must not pass for a new one. */
const FRESH_MS = 120_000;

function Alert({ incident, ledger, warning }: SceneProps & { warning: Entry<"cut.warned"> }): VNode {
  useEffect(() => sound("warning"), []);
  const operation = wordsFor(ledger, "tool_operations", warning.data.operation);
  const heard = () => act(incident, "cut.heard", { warning: warning.id }, { quiet: true });
  return (
    <div class="alarm-band">
      <Banner
        solid
        tone="warn"
        icon={Scissors}
        title={t("cutAlert", { operation, victim: ledger.label(warning.data.victim) })}
        action={<Button onClick={heard}>{t("heard")}</Button>}
      />
    </div>
  );
}

export function CutAlerts(): VNode {
  const now = useNow();
  const device = me.value?.device;
  const alerts = activeScenes.value.map((scene) => {
    const { ledger } = scene;
    const warning = ledger.of("cut.warned").at(-1);
    if (!warning || warning.event.device === device || now - ledger.timeOf(warning) > FRESH_MS) return null;
    const heard = ledger
      .of("cut.heard")
      .some(({ data, event }) => data.warning === warning.id && event.device === device);
    return heard ? null : <Alert key={warning.id} warning={warning} {...scene} />;
  });
  return <>{alerts}</>;
}
