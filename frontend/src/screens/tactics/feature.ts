import { ClipboardList } from "lucide-preact";
import { type Feature, fill } from "../../app/feature";
import { t } from "../../i18n/tactics-tiles";
import { rulebook } from "../../log";
import { type Ledger, summaryOf } from "../../scene";

const onDevice = (): boolean => "euskadi" in rulebook.value;
const inUse = (ledger: Ledger): boolean => !!summaryOf(ledger).tactic || summaryOf(ledger).type === "tactic";

export default {
  tools: [
    {
      id: "tactic",
      title: () => t("tactic"),
      icon: ClipboardList,
      group: (ledger) => (inUse(ledger) ? "main" : "reference"),
      order: 5,
      when: (ledger) => inUse(ledger) || onDevice(),
      status: () => import("./Moves").then((m) => m.tacticStatus),
      screen: () => import("./TacticScreen").then((m) => m.TacticScreen),
    },
  ],
  pages: [
    {
      id: "tactics",
      title: () => t("tactics"),
      icon: ClipboardList,
      screen: () => import("./TacticsPage").then((m) => m.TacticsPage),
    },
  ],
  incidentTypes: [{ id: "tactic", title: () => t("otherType"), icon: ClipboardList, when: onDevice }],
  slots: [
    fill("incident.new", () => import("./Opening").then((m) => m.OpeningTactic), { when: onDevice }),
    fill("incident.top", () => import("./Moves").then((m) => m.Moves), {
      when: ({ ledger }) => inUse(ledger),
    }),
  ],
} satisfies Feature;
