import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp, RotateCcw, RotateCw, X } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { formatNumber } from "../../i18n";
import { t as kit } from "../../i18n/kit";
import { t } from "../../i18n/sketch";
import type { Placement } from "../../scene/sketch/geometry";
import { Button } from "../../ui";
import { isVehicle } from "./Pictogram";
import { NEAR_M, sideways } from "./view";

interface PadProps {
  it: Placement;
  onMove(to: Partial<Placement>): void;
  onPlace(): unknown;
  onCancel(): void;
}

const STEPS_M = [0.5, 2, 10];
const TURN_DEG = 5;

/** Moves an item without dragging. Each arrow points the way that the item goes on the screen. */
export function Pad({ it, onMove, onPlace, onCancel }: PadProps): VNode {
  const [stepAt, setStepAt] = useState(Math.abs(it.x_m) >= NEAR_M || it.kind === "landing" ? 2 : 0);
  const step = STEPS_M[stepAt % STEPS_M.length] ?? 1;
  const moves = {
    forward: { x_m: it.x_m + step },
    backward: { x_m: it.x_m - step },
    toLeft: { y_m: it.y_m + step },
    toRight: { y_m: it.y_m - step },
  };
  const ways = sideways.value
    ? (["backward", "toLeft", "toRight", "forward"] as const)
    : (["toLeft", "forward", "backward", "toRight"] as const);
  const turn = (by: number) => () => onMove({ angle_deg: ((it.angle_deg + by + 540) % 360) - 180 });
  return (
    <div class="sketch-pad">
      <div>
        {ways.map((way, n) => (
          <Button
            key={way}
            icon={[ArrowLeft, ArrowUp, ArrowDown, ArrowRight][n]}
            label={t(way)}
            onClick={() => onMove(moves[way])}
          />
        ))}
        <Button label={t("step", { m: step })} onClick={() => setStepAt(stepAt + 1)}>
          {`${formatNumber(step)} m`}
        </Button>
      </div>
      <div>
        {isVehicle(it.kind) && (
          <>
            <Button icon={RotateCcw} label={t("turnLeft")} onClick={turn(TURN_DEG)} />
            <Button icon={RotateCw} label={t("turnRight")} onClick={turn(-TURN_DEG)} />
          </>
        )}
        <Button variant="primary" onClick={onPlace}>
          {t("placeHere")}
        </Button>
        <Button icon={X} label={kit("cancel")} onClick={onCancel} />
      </div>
    </div>
  );
}
