import { Megaphone } from "lucide-preact";
import { type Feature, fill, type SceneProps } from "../../app/feature";
import { t } from "../../i18n/orders-tiles";
import { incidents } from "../../log";

const when = ({ ledger }: SceneProps): boolean =>
  ledger.of("order.issued").length + ledger.of("order.radioed").length > 0;

export default {
  tools: [
    {
      id: "orders",
      title: () => t("orders"),
      icon: Megaphone,
      group: "main",
      order: 50,
      status: () => import("./status").then((m) => m.ordersStatus),
      screen: () => import("./Orders").then((m) => m.OrdersScreen),
    },
  ],
  slots: [
    fill("bar", () => import("./status").then((m) => m.OrdersChip), { order: 30, when }),
    fill("incident.top", () => import("./MyOrder").then((m) => m.MyTasks), { order: 1, when }),
    fill("overlay", () => import("./Alerts").then((m) => m.OrderAlerts), {
      when: () => incidents.value.length > 0,
    }),
  ],
} satisfies Feature;
