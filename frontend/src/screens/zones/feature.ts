import { Target } from "lucide-preact";
import { type Feature, fill, type SceneProps } from "../../app/feature";
import { t } from "../../i18n/zones-tiles";
import { me } from "../../log";
import { runsAs } from "../../scene/summary";

declare module "../../app/feature" {
  interface Slots {
    /** Above the radii: whatever makes the ordinary ones wrong. */
    "zones.top": SceneProps;
  }
}

export default {
  tools: [
    {
      id: "zones",
      title: () => t("zones"),
      icon: Target,
      group: "main",
      order: 10,
      types: ["traffic"],
      status: () => import("./status").then((m) => m.zonesStatus),
      screen: () => import("./Zones").then((m) => m.ZonesScreen),
    },
  ],
  slots: [
    fill("incident.top", () => import("./Safety").then((m) => m.DoNotEnter), {
      order: 5,
      when: ({ ledger }) => me.value?.service === "medical" && runsAs(ledger, "traffic"),
    }),
  ],
} satisfies Feature;
