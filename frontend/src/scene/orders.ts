/** Where each order stands with each addressee: the twin of `fieldapp.scene.orders`. */

import { type AnyEntry, byTime, commands, type Entry, isKind, type LogEvent, sameCallSign } from "./entries";
import type { Ledger } from "./ledger";
import { perLedger, resumable } from "./memo";

/** One addressee's part in an order: for each step, the event that took it. */
export interface Progress {
  received?: AnyEntry;
  understood?: AnyEntry;
  verified?: AnyEntry;
  query?: AnyEntry;
  repeated?: AnyEntry;
  dropped?: AnyEntry;
  declined?: Entry<"order.declined">;
  reported?: Entry<"order.reported">;
  heard?: Entry<"order.heard">;
}

export interface Order {
  readonly entry: Entry<"order.issued"> | Entry<"order.radioed">;
  readonly byRadio: boolean;
  /** By device id, or by call sign for an order given by radio. */
  readonly to: ReadonlyMap<string, Progress>;
  /** The cancellation, or the strike: an addressee must be told of either. */
  cancelled?: AnyEntry;
  amendedBy?: AnyEntry;
}

export const STEPS = ["received", "understood", "verified"] as const;

export const statusOf = (progress: Progress): "sent" | (typeof STEPS)[number] =>
  STEPS.findLast((step) => progress[step]) ?? "sent";

/** Read back, refused or reported on, by tap or by radio. Receipt alone is no answer. */
export const isAnswered = ({ understood, verified, declined, reported, heard }: Progress): boolean =>
  Boolean(understood || verified || declined || reported || heard);

/** Its issuer amends or cancels an order, and so does a commander of their service who relieves them. */
export const mayWithdraw = (
  author: Pick<LogEvent, "device" | "service" | "role">,
  { event }: AnyEntry,
): boolean => author.device === event.device || (commands(author.role) && author.service === event.service);

function amended(entry: AnyEntry, ledger: Ledger): AnyEntry | undefined {
  const target = ledger.get(String(entry.data.amends ?? ""));
  return isKind(target, "order.issued") && mayWithdraw(entry.event, target) ? target : undefined;
}

function amendsItself(entry: AnyEntry, ledger: Ledger): boolean {
  const seen = new Set<AnyEntry>();
  for (let step = amended(entry, ledger); step && !seen.has(step); step = amended(step, ledger))
    seen.add(step);
  return seen.has(entry);
}

const given = resumable<readonly Order["entry"][]>([], (before, added) =>
  before.concat(added.filter((entry) => isKind(entry, "order.issued") || isKind(entry, "order.radioed"))),
);

/** Every order, struck ones too, oldest first. The order in which its answers arrived plays no part. */
export const ordersOf = perLedger((ledger): readonly Order[] => {
  const orders = new Map<AnyEntry | undefined, Order>();
  for (const entry of given(ledger)) {
    const to = new Map(entry.data.to.map((addressee) => [addressee, {}]));
    orders.set(entry, {
      entry,
      byRadio: entry.kind === "order.radioed",
      to,
      cancelled: ledger.struckBy(entry),
    });
  }
  const orderOf = (entry: AnyEntry) => orders.get(ledger.get(String(entry.data.order)));
  const note = (step: keyof Progress, entry: AnyEntry, addressee = entry.event.device): void => {
    Object.assign(orderOf(entry)?.to.get(addressee) ?? {}, { [step]: entry });
  };
  const earliestLast = <E extends AnyEntry>(entries: readonly E[]) =>
    [...entries].sort((a, b) => byTime(b, a));

  for (const step of ["received", "understood", "declined", "dropped"] as const)
    for (const entry of earliestLast(ledger.of(`order.${step}`))) note(step, entry);
  for (const entry of earliestLast(ledger.of("order.verified"))) note("verified", entry, entry.data.device);
  for (const { ruling } of ledger.decisions("order.reported")) note("reported", ruling);
  for (const query of ledger.of("order.queried")) {
    const repeat = ledger
      .of("order.repeated")
      .findLast((entry) => ledger.get(entry.data.query) === query && orderOf(entry) === orderOf(query));
    note(repeat ? "repeated" : "query", repeat ?? query, query.event.device);
  }
  for (const { ruling, data } of ledger.decisions("order.heard")) {
    const order = orderOf(ruling);
    for (const to of order?.to.keys() ?? [])
      if (order?.byRadio ? sameCallSign(to) === sameCallSign(data.unit) : to === data.device)
        note("heard", ruling, to);
  }
  for (const entry of ledger.of("order.cancelled")) {
    const order = orderOf(entry);
    if (order) order.cancelled ??= entry;
  }
  for (const entry of ledger.of("order.issued")) {
    const order = orders.get(amended(entry, ledger));
    if (order && !amendsItself(entry, ledger)) order.amendedBy = entry;
  }
  return [...orders.values()];
});
