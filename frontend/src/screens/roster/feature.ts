import { ContactRound } from "lucide-preact";
import { isGuest } from "../../app/access";
import { type Feature, fill } from "../../app/feature";
import { t } from "../../i18n/office-tiles";
import { offlineReady } from "../../log";

export default {
  pages: [
    {
      id: "roster",
      title: () => t("roster"),
      icon: ContactRound,
      order: 84,
      role: "admin",
      guests: false,
      screen: () => import("./RosterPage").then((m) => m.RosterPage),
    },
  ],
  slots: [
    fill("overlay", () => import("./roster").then((m) => m.KeepRoster), {
      when: () => !isGuest() && offlineReady.value,
    }),
  ],
} satisfies Feature;
