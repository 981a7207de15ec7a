import type { StatusOf } from "../../app/feature";
import { t } from "../../i18n/sketch";
import { boardOf, type Item, isDue } from "./board";

export const sketchStatus: StatusOf = (ledger) => {
  const board = boardOf(ledger);
  if (!board) return { text: t("notChosen") };
  const count = (test: (item: Item) => unknown): number => board.items.filter(test).length;
  const [done, due, broken] = [
    count((item) => item.placed),
    count(isDue),
    count((item) => item.broken.length),
  ];
  const text = [
    t("progress", { done, all: done + due }),
    broken && t("breaches", { n: broken }),
    ledger.decision("closure.set")?.data.closed && t("isClosed"),
  ]
    .filter(Boolean)
    .join(" · ");
  return { text, tone: broken ? "warn" : due ? undefined : "ok" };
};
