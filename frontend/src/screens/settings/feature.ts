import { Settings } from "lucide-preact";
import type { Feature } from "../../app/feature";
import { t } from "../../i18n/frame";

export default {
  pages: [
    {
      id: "settings",
      title: () => t("settings"),
      icon: Settings,
      order: 99,
      screen: () => import("./Settings").then((m) => m.Settings),
    },
  ],
} satisfies Feature;
