import type { Fold } from "../hooks";
import { breaches, standing } from "../sketch/rules";

export const fold: Fold = {
  deviates: {
    *"sketch.placed"(entry, ledger) {
      const sketch = ledger.decision("sketch.chosen");
      const current = ledger.decision("sketch.placed", entry.data.item)?.current.includes(entry);
      if (!sketch || !current || entry.data.removed) return;
      for (const [rule] of breaches(entry.data, sketch.data, ledger)) yield `sketch.${rule}`;
    },
    *"closure.set"({ data, event }) {
      if (data.closed && !data.grounds && event.service !== "traffic") yield "closure.unauthorised";
    },
  },
  view(ledger) {
    const chosen = ledger.decision("sketch.chosen")?.data;
    const placed = [...standing(ledger)].map(([item, { kind, x_m, y_m, angle_deg }]) => [
      item,
      { kind, x_m, y_m, angle_deg },
    ]);
    return {
      sketch: chosen
        ? {
            road: chosen.road,
            lane: chosen.lane,
            traffic_police: chosen.traffic_police,
            impassable: chosen.impassable,
            bearing_deg: ledger.decision("sketch.oriented")?.data.bearing_deg ?? null,
          }
        : null,
      placed: Object.fromEntries(placed),
      closure: {
        closed: ledger.decision("closure.set")?.data.closed ?? false,
        detour: ledger.decision("detour.set")?.data.active ?? false,
      },
    };
  },
};
