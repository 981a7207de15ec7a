import { Megaphone } from "lucide-preact";
import type { VNode } from "preact";
import type { SceneProps, StatusOf } from "../../app/feature";
import { incidentHref } from "../../app/router";
import { t } from "../../i18n/orders";
import { isOpen, needsVerifying, unansweredOrders } from "../../scene/duties";
import { ordersOf } from "../../scene/orders";
import { overdueOrders, stands } from "../../scene/overdue";
import { BarChip } from "../../ui/Tile";
import { useNow } from "../../ui/useNow";

export const ordersStatus: StatusOf = (ledger) => {
  const overdue = overdueOrders(ledger, useNow()).length > 0;
  const unanswered = unansweredOrders(ledger).length;
  if (unanswered) return { text: t("unanswered", { n: unanswered }), tone: overdue ? "danger" : "warn" };
  if (overdue) return { text: t("late"), tone: "danger" };
  const open = ordersOf(ledger).filter((order) => isOpen(order, ledger) && stands(order, ledger));
  const toVerify = open.filter((order) => [...order.to.values()].some(needsVerifying)).length;
  if (toVerify) return { text: t("toVerify", { n: toVerify }), tone: "warn" };
  return open.length ? { text: t("underWay", { n: open.length }), tone: "info" } : { text: t("none") };
};

export function OrdersChip({ incident, ledger }: SceneProps): VNode | null {
  const overdue = overdueOrders(ledger, useNow()).some(({ reason }) => reason === "unanswered");
  const count = unansweredOrders(ledger).length;
  if (!count) return null;
  return (
    <BarChip href={incidentHref(incident, "orders")} icon={Megaphone} tone={overdue ? "danger" : "warn"}>
      <span class="visually-hidden">{t("unansweredOrders")} </span>
      {count}
    </BarChip>
  );
}
