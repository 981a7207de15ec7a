import { type AnyEntry, type Entry, isKind } from "../entries";
import type { Fold } from "../hooks";
import type { Ledger } from "../ledger";

const FIELDS = ["post", "holder", "device", "sector", "offer"];

export const levelOf = (ledger: Ledger): number => ledger.decision("command.level_set")?.data.level ?? 1;

const replaced = (entry: AnyEntry, ledger: Ledger): Entry<"command.assumed">[] =>
  (entry.event.replaces ?? [])
    .map((id) => ledger.get(id))
    .filter((other) => isKind(other, "command.assumed"));

function anothersOffer(entry: AnyEntry, ledger: Ledger): string | undefined {
  const offer = ledger.get(String(entry.data.offer ?? ""));
  if (!offer || (isKind(offer, "command.offered") && offer.data.to === entry.event.device)) return undefined;
  // Whoever settles a conflict repeats the chosen event's data, its offer included.
  const rivals = entry.kind === "command.assumed" ? replaced(entry, ledger) : [];
  const repeats = rivals.some((rival) => FIELDS.every((name) => rival.data[name] === entry.data[name]));
  return rivals.length > 1 && repeats ? undefined : "command.not_offered";
}

export const fold: Fold = {
  voids: { "command.assumed": anothersOffer, "command.declined": anothersOffer },
  deviates: {
    *"command.assumed"(entry, ledger) {
      const [before, rival] = replaced(entry, ledger);
      const relieves = !rival && before?.data.device && before.data.device !== entry.data.device;
      if (entry.data.post === "incident" && relieves && !entry.data.offer) yield "command.no_transfer";
    },
  },
  view: (ledger) => ({
    command: {
      commander: ledger.decision("command.assumed", "incident", null)?.data.holder ?? null,
      level: levelOf(ledger),
    },
  }),
};
