import { QrCode } from "lucide-preact";
import type { Feature } from "../../app/feature";
import { t } from "../../i18n/frame";

const invite = {
  id: "invite",
  title: () => t("invite"),
  icon: QrCode,
  screen: () => import("./Invite").then((m) => m.Invite),
};

export default {
  pages: [{ ...invite, order: 80, guests: false }],
  // It has a button beside the incident's title instead of a tile.
  tools: [{ ...invite, group: "record", when: () => false }],
} satisfies Feature;
