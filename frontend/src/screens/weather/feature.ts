import { CloudLightning } from "lucide-preact";
import { type Feature, fill, type SceneProps } from "../../app/feature";
import { t } from "../../i18n/regions-tiles";
import { rulebook } from "../../log";

declare module "../../app/feature" {
  interface Slots {
    /** At the top of the tools whose work depends on the weather. */
    weather: SceneProps;
  }
}

const assessed = ({ ledger }: Pick<SceneProps, "ledger">): boolean =>
  ledger.of("weather.assessed").length > 0;
const entry = {
  id: "weather",
  title: () => t("weather"),
  icon: CloudLightning,
  screen: () => import("./Weather").then((m) => m.WeatherScreen),
};

export default {
  tools: [
    {
      ...entry,
      group: "scene",
      order: 90,
      when: (ledger) => assessed({ ledger }) || "euskadi" in rulebook.value,
      status: () => import("./Warnings").then((m) => m.weatherStatus),
    },
  ],
  pages: [{ ...entry, order: 51 }],
  slots: [
    fill("incident.top", () => import("./Warnings").then((m) => m.LinkedWarnings), { when: assessed }),
    fill("weather", () => import("./Warnings").then((m) => m.Warnings), { when: assessed }),
  ],
} satisfies Feature;
