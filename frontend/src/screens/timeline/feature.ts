import { History, TriangleAlert } from "lucide-preact";
import type { Feature } from "../../app/feature";
import { t } from "../../i18n/frame";

export default {
  tools: [
    {
      id: "timeline",
      title: () => t("timeline"),
      icon: History,
      group: "record",
      order: 10,
      status: async () => (ledger) => ({ text: t("entries", { n: ledger.entries.length }) }),
      screen: () => import("./Timeline").then((m) => m.Timeline),
    },
    {
      id: "deviations",
      title: () => t("deviations"),
      icon: TriangleAlert,
      group: "record",
      order: 11,
      when: (ledger) => ledger.deviations.length > 0,
      status: async () => (ledger) => ({ text: t("recorded", { n: ledger.deviations.length }) }),
      screen: () => import("./Timeline").then((m) => m.Deviations),
    },
  ],
} satisfies Feature;
