import { say } from "../../i18n";
import { t as kit } from "../../i18n/kit";
import { t } from "../../i18n/people";
import { me } from "../../log";
import { type Ledger, listOf, sameCallSign } from "../../scene";
import type { Person } from "../../scene/people";
import type { Option } from "../../ui/Choice";

export const PACK = "gran-canaria";

export const isMe = ({ callSign }: { callSign: string }): boolean =>
  sameCallSign(callSign) === sameCallSign(me.value?.call_sign ?? "");

export const namesOf = (people: readonly Person[]): string =>
  people.map(({ callSign }) => callSign).join(", ");

export const detailOf = ({ service, hasDevice }: Person): string =>
  [service && kit(`service.${service}`), !hasDevice && t("noDevice")].filter(Boolean).join(" · ");

export const intervalsOf = (ledger: Ledger): Option<number>[] =>
  listOf(ledger.rules, PACK, "check_intervals").items.map(({ text, facts }) => ({
    value: Number(facts?.minutes),
    label: say(text),
  }));
