import type { Fold } from "../hooks";
import { severityOf } from "../phase";

export const fold: Fold = {
  voids: {
    "victim.classified": ({ data }) =>
      data.severity === "fallecido" && !data.certified_by ? "victim.uncertified" : undefined,
  },
  view: (ledger) => ({
    casualties: Object.fromEntries(
      ledger.victims.map((victim) => [
        victim,
        {
          severity: severityOf(ledger, victim) ?? null,
          evacuated: !!ledger.decision("victim.evacuated", victim),
        },
      ]),
    ),
  }),
};
