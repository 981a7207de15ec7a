import { Timer } from "lucide-preact";
import { type Feature, fill, type SceneProps } from "../../app/feature";
import { t } from "../../i18n/extrication-tiles";
import { incidents } from "../../log";

declare module "../../app/feature" {
  interface Slots {
    /** Under a victim's plan, once that victim is in the log. */
    "victim.card": SceneProps & { victim: string };
  }
}

export default {
  tools: [
    {
      id: "extrication",
      title: () => t("extrication"),
      icon: Timer,
      group: "main",
      order: 20,
      types: ["traffic"],
      status: () => import("./status").then((m) => m.extricationStatus),
      screen: () => import("./Extrication").then((m) => m.ExtricationScreen),
    },
  ],
  slots: [
    fill("bar", () => import("./Alerts").then((m) => m.TimerChip), { order: 20 }),
    fill("overlay", () => import("./Alerts").then((m) => m.TimerAlerts), {
      when: () => incidents.value.length > 0,
    }),
  ],
} satisfies Feature;
