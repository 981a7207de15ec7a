import { HeartPulse } from "lucide-preact";
import { type Feature, fill } from "../../app/feature";
import { t } from "../../i18n/phases-tiles";
import { me } from "../../log";
import { commands } from "../../scene";

export default {
  tools: [
    {
      id: "victims",
      title: () => t("victims"),
      icon: HeartPulse,
      group: "victims",
      order: 10,
      types: ["traffic"],
      status: () => import("./status").then((m) => m.victimsStatus),
      screen: () => import("./Victims").then((m) => m.VictimsScreen),
    },
  ],
  slots: [
    fill("victim.card", () => import("./Summary").then((m) => m.VictimSummary)),
    fill("overlay", () => import("./Worsening").then((m) => m.WorseningAlerts), {
      when: () => me.value?.service === "fire" && commands(me.value.role),
    }),
  ],
} satisfies Feature;
