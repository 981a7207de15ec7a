import type { Feature } from "../../app/feature";
import { t } from "../../i18n/frame";

export default {
  pages: [
    { id: "join", title: () => t("join"), public: true, screen: () => import("./Join").then((m) => m.Join) },
  ],
} satisfies Feature;
