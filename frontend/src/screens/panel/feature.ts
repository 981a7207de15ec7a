import { Flame } from "lucide-preact";
import { type Feature, fill, type SceneProps } from "../../app/feature";
import { t } from "../../i18n/panel-tiles";

const warning = () => import("./Warning").then((m) => m.PanelWarning);
const when = ({ ledger }: SceneProps) => ledger.of("panel.read").length > 0;

export default {
  tools: [
    {
      id: "panel",
      title: () => t("panel"),
      icon: Flame,
      group: "scene",
      order: 70,
      types: ["traffic", "tactic", "other"],
      status: () => import("./Warning").then((m) => m.panelStatus),
      screen: () => import("./PanelScreen").then((m) => m.PanelScreen),
    },
  ],
  pages: [
    {
      id: "panel",
      title: () => t("panel"),
      icon: Flame,
      screen: () => import("./PanelScreen").then((m) => m.PanelPage),
    },
  ],
  slots: [fill("incident.top", warning, { order: 4, when }), fill("zones.top", warning, { when })],
} satisfies Feature;
