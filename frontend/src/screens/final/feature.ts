import { Flag } from "lucide-preact";
import type { Feature } from "../../app/feature";
import { t } from "../../i18n/phases-tiles";

export default {
  tools: [
    {
      id: "final",
      title: () => t("final"),
      icon: Flag,
      group: "scene",
      order: 90,
      types: ["traffic"],
      status: () => import("./status").then((m) => m.finalStatus),
      screen: () => import("./Final").then((m) => m.FinalScreen),
    },
  ],
} satisfies Feature;
