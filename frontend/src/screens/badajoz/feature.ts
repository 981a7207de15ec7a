import { Flame, Truck } from "lucide-preact";
import { type Feature, fill } from "../../app/feature";
import { t } from "../../i18n/regions-tiles";
import { catalogue, incidents, rulebook } from "../../log";
import type { Ledger } from "../../scene";

const onDevice = (): boolean => "badajoz" in rulebook.value;
const ownRegion = (): boolean => catalogue.value?.region === "badajoz";
const inUse = (ledger: Ledger): boolean => ownRegion() || !!ledger.decision("mobilisation.set");
const entry = {
  id: "badajoz",
  title: () => t("badajoz"),
  icon: Truck,
  screen: () => import("./Badajoz").then((m) => m.BadajozScreen),
};

export default {
  tools: [
    {
      ...entry,
      group: (ledger) => (inUse(ledger) ? "main" : "reference"),
      order: 6,
      when: (ledger) => inUse(ledger) || onDevice(),
      status: () => import("./words").then((m) => m.mobilisationStatus),
    },
  ],
  pages: [{ ...entry, order: 52 }],
  incidentTypes: [{ id: "other", title: () => t("otherType"), icon: Flame, when: onDevice }],
  slots: [
    fill("incident.top", () => import("./Assessment").then((m) => m.Assessment), {
      order: 5,
      when: ({ ledger }) => inUse(ledger),
    }),
    fill("overlay", () => import("./Assessment").then((m) => m.AssessmentAlerts), {
      when: () => onDevice() && incidents.value.length > 0,
    }),
  ],
} satisfies Feature;
