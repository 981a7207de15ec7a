import { MapPin } from "lucide-preact";
import { type Feature, fill } from "../../app/feature";
import { t } from "../../i18n/place-tiles";

export default {
  tools: [
    {
      id: "place",
      title: () => t("place"),
      icon: MapPin,
      group: "scene",
      order: 60,
      status: () => import("./status").then((m) => m.placeStatus),
      screen: () => import("./PlaceScreen").then((m) => m.PlaceScreen),
    },
  ],
  slots: [
    fill("incident.new", () => import("./Reading").then((m) => m.DraftReading), {
      order: 0,
      when: ({ draft }) => /\d|\//.test(draft.place ?? ""),
    }),
  ],
} satisfies Feature;
