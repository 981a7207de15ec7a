import { TabletSmartphone } from "lucide-preact";
import type { Feature } from "../../app/feature";
import { t } from "../../i18n/office-tiles";

export default {
  pages: [
    {
      id: "devices",
      title: () => t("devices"),
      icon: TabletSmartphone,
      order: 82,
      role: "admin",
      guests: false,
      screen: () => import("./Devices").then((m) => m.Devices),
    },
  ],
} satisfies Feature;
