import { type Feature, fill } from "../../app/feature";
import { summaryOf } from "../../scene";

export default {
  slots: [
    fill("incident.top", () => import("./Guide").then((m) => m.Guide), {
      order: 90,
      when: ({ ledger }) => summaryOf(ledger).drill && !summaryOf(ledger).closed,
    }),
  ],
} satisfies Feature;
