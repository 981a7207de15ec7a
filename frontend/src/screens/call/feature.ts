import { PhoneIncoming } from "lucide-preact";
import type { Feature } from "../../app/feature";
import { t } from "../../i18n/phases-tiles";

export default {
  tools: [
    {
      id: "call",
      title: () => t("call"),
      icon: PhoneIncoming,
      group: "scene",
      order: 10,
      types: ["traffic"],
      status: () => import("./status").then((m) => m.callStatus),
      screen: () => import("./Call").then((m) => m.CallScreen),
    },
  ],
} satisfies Feature;
