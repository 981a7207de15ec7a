import { HardHat, ListChecks, Siren, Truck } from "lucide-preact";
import { type Feature, fill } from "../../app/feature";
import { t } from "../../i18n/command-tiles";
import { incidents } from "../../log";

const status = () => import("./status");

export default {
  tools: [
    {
      id: "people",
      title: () => t("people"),
      icon: HardHat,
      group: "command",
      order: 20,
      status: () => status().then((m) => m.peopleStatus),
      screen: () => import("./People").then((m) => m.PeopleScreen),
    },
    {
      id: "rollcall",
      title: () => t("rollCall"),
      icon: ListChecks,
      group: "command",
      order: 21,
      status: () => status().then((m) => m.rollCallStatus),
      screen: () => import("./RollCall").then((m) => m.RollCallScreen),
    },
    {
      id: "evacuation",
      title: () => t("evacuation"),
      icon: Siren,
      group: "main",
      order: 90,
      status: () => status().then((m) => m.evacuationStatus),
      screen: () => import("./Evacuation").then((m) => m.EvacuationScreen),
    },
    {
      id: "units",
      title: () => t("units"),
      icon: Truck,
      group: "command",
      order: 23,
      status: () => status().then((m) => m.unitsStatus),
      screen: () => import("./Units").then((m) => m.UnitsScreen),
    },
  ],
  slots: [
    fill("overlay", () => import("./Alerts").then((m) => m.PeopleAlerts), {
      when: () => incidents.value.length > 0,
    }),
    fill("overlay", () => import("./Evacuation").then((m) => m.EvacuationAlarm), {
      order: 95,
      when: () => incidents.value.length > 0,
    }),
  ],
} satisfies Feature;
