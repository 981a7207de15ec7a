import { Lock } from "lucide-preact";
import type { Feature } from "../../app/feature";
import { t } from "../../i18n/frame";

export default {
  tools: [
    {
      id: "manage",
      title: () => t("manage"),
      icon: Lock,
      group: "record",
      order: 99,
      screen: () => import("./Manage").then((m) => m.Manage),
    },
  ],
} satisfies Feature;
