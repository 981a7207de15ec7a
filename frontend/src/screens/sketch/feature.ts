import { TrafficCone } from "lucide-preact";
import { type Feature, fill } from "../../app/feature";
import { t } from "../../i18n/sketch-tiles";
import { me } from "../../log";

export default {
  tools: [
    {
      id: "sketch",
      title: () => t("sketch"),
      icon: TrafficCone,
      group: () => (me.value?.service === "traffic" ? "main" : "scene"),
      order: 5,
      types: ["traffic"],
      status: () => import("./status").then((m) => m.sketchStatus),
      screen: () => import("./Sketch").then((m) => m.SketchScreen),
    },
  ],
  slots: [
    fill("sketch.view", () => import("./SketchView").then((m) => m.SketchView)),
    fill("overlay", () => import("./ownLayouts").then((m) => m.KeepOwnLayouts)),
  ],
} satisfies Feature;
