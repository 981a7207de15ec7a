import { Printer, Rewind } from "lucide-preact";
import type { Feature } from "../../app/feature";
import { t } from "../../i18n/office-tiles";

export default {
  tools: [
    {
      id: "summary",
      title: () => t("summary"),
      icon: Printer,
      group: "record",
      order: 60,
      screen: () => import("./Summary").then((m) => m.Summary),
    },
    {
      id: "replay",
      title: () => t("replay"),
      icon: Rewind,
      group: "record",
      order: 70,
      screen: () => import("./Replay").then((m) => m.Replay),
    },
  ],
} satisfies Feature;
