import type { StatusOf } from "../../app/feature";
import { t } from "../../i18n/command";
import type { Decision } from "../../scene";
import { levelOf } from "../../scene/features/command";
import { chiefOf, lacksCommandPost, offerOf } from "../../scene/transfer";

export const holdersOf = ({ current }: Decision<"command.assumed">): string =>
  [...new Set(current.map(({ data }) => data.holder))].join(", ");

export const commandStatus: StatusOf = (ledger) => {
  const [chief, offer, level] = [chiefOf(ledger), offerOf(ledger), levelOf(ledger)];
  if (!chief) return { text: t("noChief"), tone: "warn" };
  if (chief.conflict) return { text: t("twoChiefs", { who: holdersOf(chief) }), tone: "danger" };
  if (offer && !offer.declined)
    return { text: t("offered", { who: offer.entry.data.call_sign }), tone: "warn" };
  if (lacksCommandPost(ledger)) return { text: t("postMissing", { level }), tone: "warn" };
  return { text: t("chiefAndLevel", { who: chief.data.holder, level }) };
};
