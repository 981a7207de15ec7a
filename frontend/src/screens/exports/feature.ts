import { FileDown, FolderInput } from "lucide-preact";
import { type Feature, fill } from "../../app/feature";
import { t } from "../../i18n/exports-tiles";

export default {
  tools: [
    {
      id: "exports",
      title: () => t("exports"),
      icon: FileDown,
      group: "record",
      order: 55,
      screen: () => import("./Exports").then((m) => m.Exports),
    },
  ],
  pages: [
    {
      id: "import",
      title: () => t("import"),
      icon: FolderInput,
      order: 86,
      role: "admin",
      guests: false,
      screen: () => import("./Import").then((m) => m.Import),
    },
  ],
  slots: [
    fill("incident.top", () => import("./Ready").then((m) => m.Ready), {
      when: ({ ledger }) => ledger.of("incident.closed").length > 0,
    }),
  ],
} satisfies Feature;
