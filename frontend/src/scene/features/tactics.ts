import type { Fold } from "../hooks";

export const fold: Fold = {
  view(ledger) {
    const chosen = ledger.decision("tactic.set");
    if (!chosen) return { tactic: null };
    const { code } = chosen.data;
    return {
      tactic: {
        code,
        history: chosen.history.map(({ data }) => data.code),
        conditions: Object.fromEntries(
          ledger.decisions("tactic.condition").map(({ data }) => [data.condition, data.holds]),
        ),
        answers: Object.fromEntries(
          ledger
            .decisions("tactic.answered")
            .map(({ data: { field, option, text } }) => [field, { option, text }]),
        ),
        mobilised: ledger
          .decisions("tactic.mobilised")
          .filter(({ data }) => data.code === code)
          .map(({ data: { phase, service, status }, ruling }) => ({
            phase,
            service,
            status,
            at: ruling.event.at,
          })),
      },
    };
  },
};
