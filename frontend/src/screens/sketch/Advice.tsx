import type { VNode } from "preact";
import { say } from "../../i18n";
import { type Condition, decide, holds, listOf, tableOf } from "../../scene";
import { Card, Cite } from "../../ui";
import type { Board } from "./board";

export const annexRow = ({ ledger, situation }: Board) =>
  decide(tableOf(ledger.rules, "valencia", "sketch_number"), situation);

/** The plan's rules for this sketch, and which of its measures are only ours. */
export function Advice({ board }: { board: Board }): VNode {
  const { rules } = board.ledger;
  const advice = listOf(rules, "valencia", "sketch_advice");
  const items = advice.items.filter(({ facts }) => holds((facts?.when ?? {}) as Condition, board.situation));
  const notes = [annexRow(board)?.note, listOf(rules, "valencia", "sketch_kinds").note];
  return (
    <Card title={say(advice.title)}>
      {items.map((item) => (
        <p key={item.id}>
          {say(item.text)}{" "}
          <small class="muted">{[item.section, say(item.note)].filter(Boolean).join(" ")}</small>
        </p>
      ))}
      <p class="muted small">{notes.map(say).join(" ")}</p>
      <Cite pack={rules.valencia} rule={advice} />
    </Card>
  );
}
