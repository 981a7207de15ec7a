import { BookMarked } from "lucide-preact";
import { type Feature, fill } from "../../app/feature";
import { route } from "../../app/router";
import { t } from "../../i18n/own-tiles";
import { ownPacks, standIns } from "./shown";

const entry = {
  id: "own",
  title: () => t("own"),
  icon: BookMarked,
  screen: () => import("./Own").then((m) => m.OwnScreen),
};

export default {
  tools: [
    {
      ...entry,
      group: "scene",
      order: 5,
      when: (ledger) => ownPacks(route.value[1], ledger).length > 0,
      status: () => import("./progress").then((m) => m.ownStatus),
    },
  ],
  pages: [{ ...entry, order: 45, when: () => ownPacks().length > 0 }],
  slots: [
    fill("incident.top", () => import("./StandIn").then((m) => m.StandIn), {
      order: 90,
      when: ({ incident, ledger }) => standIns(incident, ledger).length > 0,
    }),
  ],
} satisfies Feature;
