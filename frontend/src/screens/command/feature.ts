import { Network } from "lucide-preact";
import { type Feature, fill } from "../../app/feature";
import { t } from "../../i18n/command-tiles";
import { incidents } from "../../log";

export default {
  tools: [
    {
      id: "command",
      title: () => t("command"),
      icon: Network,
      group: "command",
      order: 10,
      status: () => import("./status").then((m) => m.commandStatus),
      screen: () => import("./Command").then((m) => m.CommandScreen),
    },
  ],
  slots: [
    fill("overlay", () => import("./Alerts").then((m) => m.CommandAlerts), {
      when: () => incidents.value.length > 0,
    }),
  ],
} satisfies Feature;
