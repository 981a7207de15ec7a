import { Combine } from "lucide-preact";
import type { Feature } from "../../app/feature";
import { t } from "../../i18n/regions-tiles";
import { catalogue } from "../../log";

const entry = {
  id: "dual",
  title: () => t("dual"),
  icon: Combine,
  screen: () => import("./Dual").then((m) => m.DualScreen),
};

export default {
  tools: [
    {
      ...entry,
      group: "command",
      order: 30,
      when: (ledger) => catalogue.value?.region === "gran-canaria" || !!ledger.decision("dual.assessed"),
      status: () => import("./Dual").then((m) => m.dualStatus),
    },
  ],
  pages: [{ ...entry, order: 53 }],
} satisfies Feature;
