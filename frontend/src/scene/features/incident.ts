import type { Fold } from "../hooks";

export const fold: Fold = {
  view(ledger) {
    const opened = ledger.decision("incident.opened");
    return {
      type: opened?.data.type ?? null,
      drill: opened?.data.drill ?? false,
      closed: ledger.of("incident.closed").length > 0,
    };
  },
};
