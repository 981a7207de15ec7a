import { Siren } from "lucide-preact";
import type { Feature } from "../../app/feature";
import { t } from "../../i18n/phases-tiles";

export default {
  tools: [
    {
      id: "arrival",
      title: () => t("arrival"),
      icon: Siren,
      group: "scene",
      order: 20,
      types: ["traffic"],
      status: () => import("./status").then((m) => m.arrivalStatus),
      screen: () => import("./Arrival").then((m) => m.ArrivalScreen),
    },
  ],
} satisfies Feature;
