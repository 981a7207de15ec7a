import { RefreshCw } from "lucide-preact";
import type { Feature } from "../../app/feature";
import { t } from "../../i18n/frame";

const sync = {
  id: "sync",
  title: () => t("sync"),
  screen: () => import("./Sync").then((m) => m.Sync),
};

// The bar's chip leads to both, so neither needs a tile.
export default {
  pages: [sync],
  tools: [{ ...sync, icon: RefreshCw, group: "record", when: () => false }],
} satisfies Feature;
