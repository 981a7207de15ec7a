import { type Feature, fill } from "../../app/feature";
import { installed } from "../../app/install";
import { wanted } from "./wanted";

export default {
  slots: [
    fill("settings", () => import("./PushCard").then((m) => m.PushCard)),
    fill("overlay", () => import("./Watch").then((m) => m.PushWatch), { when: () => wanted.value }),
    fill("home", () => import("./Watch").then((m) => m.PushInvitation), {
      when: () => installed.value && !wanted.value,
    }),
  ],
} satisfies Feature;
