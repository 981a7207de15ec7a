import { ChartScatter } from "lucide-preact";
import type { Feature } from "../../app/feature";
import { t } from "../../i18n/office-tiles";

export default {
  pages: [
    {
      id: "statistics",
      title: () => t("trends"),
      icon: ChartScatter,
      order: 78,
      role: "commander",
      guests: false,
      screen: () => import("./Trends").then((m) => m.Trends),
    },
  ],
} satisfies Feature;
