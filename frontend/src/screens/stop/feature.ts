import { type Feature, fill } from "../../app/feature";

export default {
  slots: [
    fill("bar", () => import("./Stop").then((m) => m.StopChip), { order: 90 }),
    fill("overlay", () => import("./Stop").then((m) => m.StopAlarm), { order: 90 }),
  ],
} satisfies Feature;
