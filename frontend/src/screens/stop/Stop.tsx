import { Hand } from "lucide-preact";
import type { VNode } from "preact";
import type { SceneProps } from "../../app/feature";
import { t } from "../../i18n/stop";
import { standingStops } from "../../scene/features/stop";
import { act } from "../../ui/act";
import { BarChip } from "../../ui/Tile";
import { type AlarmKind, Alarms } from "./Alarms";

const STOP: AlarmKind = {
  word: () => t("stop"),
  instruction: () => t("halt"),
  icon: Hand,
  sound: "stop",
  layer: "stop",
  standing: standingStops,
  liftLabel: (who) => t("lift", { who }),
  lift: (incident, stop) => act(incident, "stop.lifted", { stop }),
};

export const StopAlarm = (): VNode => <Alarms kind={STOP} />;

export function StopChip({ incident }: SceneProps): VNode {
  return (
    <BarChip tone="danger" icon={Hand} onClick={() => act(incident, "stop.called", {}, { quiet: true })}>
      {t("stop")}
    </BarChip>
  );
}
