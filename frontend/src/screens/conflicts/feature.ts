import { GitFork } from "lucide-preact";
import type { Feature } from "../../app/feature";
import { t } from "../../i18n/frame";

export default {
  tools: [
    {
      id: "conflicts",
      title: () => t("conflicts"),
      icon: GitFork,
      group: "record",
      order: 5,
      when: (ledger) => ledger.conflicts.length > 0,
      status: async () => () => ({ text: t("settle"), tone: "warn" }),
      screen: () => import("./Conflicts").then((m) => m.Conflicts),
    },
  ],
} satisfies Feature;
