import type { ComponentChildren, VNode } from "preact";
import { say } from "../i18n";
import { t } from "../i18n/kit";
import type { Item, Ledger } from "../scene";
import { act } from "./act";
import { CheckRow } from "./Checklist";

export interface PackCheckProps {
  incident: string;
  ledger: Ledger;
  kind: "landing.checked" | "water.prepared";
  item: Item;
  children?: ComponentChildren;
}

/** A check from a pack that records its own answer. "N/A" is offered only where the pack allows it. */
export function PackCheck({ incident, ledger, kind, item, children }: PackCheckProps): VNode {
  const decision = ledger.decision(kind, item.id);
  const waiver = item.na ? t("naWhen", { condition: say(item.na).toLowerCase() }) : "";
  return (
    <CheckRow
      text={say(item.text)}
      detail={`${say(item.detail)} ${waiver}`.trim()}
      result={decision?.data.result}
      by={decision?.ruling.event}
      answers={item.na ? ["pass", "fail", "na"] : undefined}
      onResult={(result) => act(incident, kind, { item: item.id, result })}
    >
      {children}
    </CheckRow>
  );
}
