import { Headset } from "lucide-preact";
import { isGuest, ranksAtLeast } from "../../app/access";
import { activeScenes } from "../../app/active";
import { type Feature, fill } from "../../app/feature";
import { t } from "../../i18n/office-tiles";

export default {
  pages: [
    {
      id: "room",
      title: () => t("room"),
      icon: Headset,
      order: 5,
      role: "dispatcher",
      guests: false,
      screen: () => import("./Room").then((m) => m.Room),
    },
  ],
  slots: [
    fill("incident.new", () => import("./CallOut").then((m) => m.CallOutOnOpening), {
      order: 80,
      when: () => ranksAtLeast("dispatcher") && !isGuest(),
    }),
    fill("overlay", () => import("./CallOutAlarm").then((m) => m.CallOutAlarms), {
      order: 10,
      when: () => activeScenes.value.some(({ ledger }) => ledger.of("unit.alerted").length > 0),
    }),
  ],
} satisfies Feature;
