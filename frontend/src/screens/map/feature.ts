import { Map as MapIcon } from "lucide-preact";
import type { Feature } from "../../app/feature";
import { t } from "../../i18n/sketch-tiles";

export default {
  tools: [
    {
      id: "map",
      title: () => t("map"),
      icon: MapIcon,
      group: "scene",
      order: 60,
      screen: () => import("./SceneMap").then((m) => m.SceneMap),
    },
  ],
  pages: [
    {
      id: "map",
      title: () => t("offlineMap"),
      icon: MapIcon,
      screen: () => import("./SaveArea").then((m) => m.SaveArea),
    },
  ],
} satisfies Feature;
