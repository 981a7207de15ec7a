/** How orders, their addressees and the pack's lists are named on screen. */
import type { SceneProps } from "../../app/feature";
import { say } from "../../i18n";
import { t } from "../../i18n/orders";
import { me, membersOf } from "../../log";
import { type Item, itemOf, type Ledger, type LogEvent, listOf, summaryOf } from "../../scene";
import { isRequest } from "../../scene/duties";
import { authorsOf } from "../../scene/features/orders";
import type { Order } from "../../scene/orders";
import type { Priority } from "../../scene/overdue";
import type { Tone } from "../../ui/tone";

export const PACK = "gran-canaria";
export const PRIORITY_TONES: Record<Priority, Tone> = {
  routine: "info",
  urgent: "warn",
  immediate: "danger",
};
export const SAID_TONES = {
  read_back: "ok",
  under_way: "info",
  done: "ok",
  failed: "danger",
  cannot: "danger",
} as const;

export type Colleague = Pick<LogEvent, "device" | "call_sign" | "service" | "role">;

/** Every device on the incident, this one included: its own service first. */
export function colleaguesOf({ incident, ledger }: SceneProps): Colleague[] {
  const known = new Map<string, Colleague>(authorsOf(ledger));
  for (const member of membersOf(incident).value) known.set(member.device, member);
  const foreign = ({ service }: Colleague) => Number(service !== me.value?.service);
  return [...known.values()].sort(
    (a, b) => foreign(a) - foreign(b) || a.call_sign.localeCompare(b.call_sign, "es", { numeric: true }),
  );
}

export function nameOf({ incident, ledger }: SceneProps, order: Order, addressee: string): string {
  if (order.byRadio) return addressee;
  const member = membersOf(incident).value.find(({ device }) => device === addressee);
  return ledger.callSign(addressee) ?? member?.call_sign ?? t("unknownDevice");
}

/** "Order from J-1", as its addressee reads it. */
export function titleOf({ entry: { event } }: Order): string {
  return t(isRequest(event, me.value ?? undefined) ? "requestFrom" : "orderFrom", { who: event.call_sign });
}

/** The items of a list that suit this type of incident. */
export function offered(ledger: Ledger, list: string): Item[] {
  const { type } = summaryOf(ledger);
  return listOf(ledger.rules, PACK, list).items.filter(({ group }) => !group || group === type);
}

/** A listed item's text, or the user's own words. */
export const inWords = (ledger: Ledger, list: string, id: string): string =>
  say(itemOf(listOf(ledger.rules, PACK, list), id)?.text) || id;

export const toggled = <T>(chosen: readonly T[], one: T): T[] =>
  chosen.includes(one) ? chosen.filter((other) => other !== one) : [...chosen, one];
