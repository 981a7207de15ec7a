import { QrCode } from "lucide-preact";
import { type Feature, fill } from "../../app/feature";
import { t } from "../../i18n/exchange-tiles";

const exchange = {
  id: "exchange",
  title: () => t("exchange"),
  icon: QrCode,
  screen: () => import("./Exchange").then((m) => m.Exchange),
};

// The page is for a late arrival, who has no incident to open it from.
export default {
  tools: [{ ...exchange, group: "command", order: 80 }],
  pages: [{ ...exchange, order: 40 }],
  slots: [fill("sync", () => import("./Entry").then((m) => m.Entry))],
} satisfies Feature;
