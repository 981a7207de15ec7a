import { Scissors } from "lucide-preact";
import { type Feature, fill } from "../../app/feature";
import { t } from "../../i18n/phases-tiles";
import { me } from "../../log";

export default {
  tools: [
    {
      id: "extraction",
      title: () => t("extraction"),
      icon: Scissors,
      group: "victims",
      order: 20,
      types: ["traffic"],
      status: () => import("./status").then((m) => m.extractionStatus),
      screen: () => import("./Extraction").then((m) => m.ExtractionScreen),
    },
  ],
  slots: [
    fill("overlay", () => import("./CutAlerts").then((m) => m.CutAlerts), {
      when: () => me.value?.service === "medical",
    }),
  ],
} satisfies Feature;
