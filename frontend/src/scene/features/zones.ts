import type { Fold } from "../hooks";
import type { Ledger } from "../ledger";
import { allows, limitOf } from "../packs";
import { wasOnScene } from "../phase";

export const isHotZoneSafe = (ledger: Ledger): boolean =>
  ledger.decision("zone.declared")?.data.safe ?? false;

/** Valencia §3 gives the zones to the fire service while the traffic police are absent; anyone else is covering. */
export const setsZones = (service: string, at: number, ledger: Ledger): boolean =>
  service === "traffic" || (service === "fire" && !wasOnScene(ledger, "traffic", at));

export const fold: Fold = {
  deviates: {
    *"zones.set"(entry, ledger) {
      if (!allows(limitOf(ledger.rules, "valencia", "hot_zone"), entry.data.hot_m)) yield "zones.hot_range";
      if (!allows(limitOf(ledger.rules, "valencia", "warm_zone"), entry.data.warm_m))
        yield "zones.warm_range";
      if (!setsZones(entry.event.service, entry.at, ledger)) yield "role";
    },
    *"zone.declared"(entry) {
      if (entry.data.safe && entry.event.service !== "fire") yield "role";
    },
  },
  view(ledger) {
    const radii = ledger.decision("zones.set")?.data;
    return {
      zones: radii ? { hot_m: radii.hot_m, warm_m: radii.warm_m } : null,
      hot_zone_safe: isHotZoneSafe(ledger),
    };
  },
};
