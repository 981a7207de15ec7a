import type { VNode } from "preact";
import { t } from "../../i18n/sketch";
import type { Ledger } from "../../scene";
import { Card } from "../../ui";
import { boardOf, isDue, isPending } from "./board";
import { Pane } from "./Pane";
import { Pictogram } from "./Pictogram";
import { isByRoad } from "./view";
import { kindName } from "./words";

/** The sketch as a ledger has it, to look at only. Nothing if no sketch was chosen. */
export function SketchView({ ledger }: { ledger: Ledger }): VNode | null {
  const whole = boardOf(ledger);
  if (!whole) return null;
  const board = { ...whole, items: whole.items.filter((item) => isDue(item) || !isPending(item)) };
  const legend = new Map(board.items.map(({ at }) => [at.sign ?? at.kind, at]));
  return (
    <Card title={t("title", { number: board.layout.sketch })}>
      <div class="sketch-panes">
        <Pane kind="scene" board={board} />
        <Pane kind="approach" board={board} />
      </div>
      {board.items.some(({ at }) => !isByRoad(board, at)) && <Pane kind="around" board={board} />}
      <ul class="plain sketch-legend small">
        {[...legend].map(([name, { kind, sign }]) => (
          <li key={name}>
            <Pictogram name={name} />
            {kindName(ledger.rules, kind, sign)}
          </li>
        ))}
      </ul>
      {board.items.some(isDue) && <p class="muted small">{t("faint")}</p>}
    </Card>
  );
}
