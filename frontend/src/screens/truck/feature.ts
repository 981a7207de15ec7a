import { type Feature, fill } from "../../app/feature";
import { device } from "../../log/browser";

const when = () => device.trucks.paired.value.length > 0;

export default {
  slots: [fill("sync", () => import("./TruckCard").then((m) => m.TruckCard), { when, order: 10 })],
} satisfies Feature;
