import { Camera } from "lucide-preact";
import { type Feature, fill } from "../../app/feature";
import { t } from "../../i18n/sketch-tiles";

export default {
  tools: [
    {
      id: "photos",
      title: () => t("photos"),
      icon: Camera,
      group: "scene",
      order: 70,
      status: () => import("./status").then((m) => m.photosStatus),
      screen: () => import("./Photos").then((m) => m.PhotosScreen),
    },
  ],
  slots: [
    fill("overlay", () => import("./sender").then((m) => m.PhotoSender)),
    fill("bar", () => import("./Chip").then((m) => m.PhotosChip), {
      order: 90,
      when: ({ ledger }) => ledger.of("photo.taken").length > 0,
    }),
  ],
} satisfies Feature;
