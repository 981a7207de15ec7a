import { Helicopter } from "lucide-preact";
import { type Feature, fill } from "../../app/feature";
import { t } from "../../i18n/helicopter-tiles";

export default {
  tools: [
    {
      id: "helicopter",
      title: () => t("helicopter"),
      icon: Helicopter,
      group: "main",
      order: 30,
      types: ["traffic", "tactic", "other"],
      status: () => import("./status").then((m) => m.helicopterStatus),
      screen: () => import("./Helicopter").then((m) => m.HelicopterScreen),
    },
  ],
  slots: [
    fill("incident.top", () => import("./Presence").then((m) => m.Presence), {
      when: ({ ledger }) => ledger.of("helicopter.reported").length > 0,
    }),
  ],
} satisfies Feature;
