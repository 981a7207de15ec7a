import type { Feature } from "../../app/feature";
import { t } from "../../i18n/frame";

export default {
  pages: [
    { id: "home", title: () => t("home"), screen: () => import("./Home").then((m) => m.Home) },
    {
      id: "new",
      title: () => t("newIncident"),
      guests: false,
      screen: () => import("./NewIncident").then((m) => m.NewIncident),
    },
  ],
} satisfies Feature;
