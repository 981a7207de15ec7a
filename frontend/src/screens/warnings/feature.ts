import { type Feature, fill } from "../../app/feature";

export default {
  slots: [
    fill("incident.top", () => import("./Warnings").then((m) => m.Warnings), {
      order: 6,
      when: ({ ledger }) => ledger.of("incident.closed").length === 0,
    }),
  ],
} satisfies Feature;
