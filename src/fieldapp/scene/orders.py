"""Where each order stands with each addressee. `frontend/src/scene/orders.ts` is the twin."""

from dataclasses import dataclass, field
from typing import Any, Literal

from fieldapp.scene.entries import Entry, same_call_sign
from fieldapp.scene.features import orders as kinds
from fieldapp.scene.ledger import Ledger

Status = Literal["sent", "received", "understood", "verified"]


@dataclass
class Progress:
    """One addressee's part in an order: for each step, the event that took it."""

    received: Entry[kinds.OrderReceived] | None = None
    understood: Entry[kinds.OrderUnderstood] | None = None
    verified: Entry[kinds.OrderVerified] | None = None
    query: Entry[kinds.OrderQueried] | None = None
    repeated: Entry[kinds.OrderRepeated] | None = None
    declined: Entry[kinds.OrderDeclined] | None = None
    reported: Entry[kinds.OrderReported] | None = None
    heard: Entry[kinds.OrderHeard] | None = None

    @property
    def status(self) -> Status:
        if self.verified:
            return "verified"
        return "understood" if self.understood else "received" if self.received else "sent"

    @property
    def answered(self) -> bool:
        """Read back, refused or reported on, by tap or by radio. Receipt alone is no answer."""
        return any((self.understood, self.verified, self.declined, self.reported, self.heard))

    @property
    def finished(self) -> bool:
        outcomes = (self.reported and self.reported.data.result, self.heard and self.heard.data.said)
        return bool(self.declined) or any(outcome in ("done", "failed", "cannot") for outcome in outcomes)


@dataclass
class Order:
    """`to` is keyed by device id, or by call sign for an order given by radio."""

    entry: Entry[kinds.OrderIssued] | Entry[kinds.OrderRadioed]
    to: dict[str, Progress] = field(default_factory=dict)
    cancelled: Entry[kinds.OrderCancelled] | None = None
    amended_by: Entry[kinds.OrderIssued] | None = None

    @property
    def by_radio(self) -> bool:
        return isinstance(self.entry.data, kinds.OrderRadioed)


def may_withdraw(entry: Entry[Any], order: Entry[Any]) -> bool:
    """Its issuer amends or cancels an order, and so does a commander of their service who relieves them."""
    author, issuer = entry.event, order.event
    return author.device == issuer.device or (entry.commands and author.service == issuer.service)


def _amended(entry: Entry[Any], ledger: Ledger) -> Entry[Any] | None:
    target = ledger.get(entry.data.amends) if entry.data.amends else None
    allowed = target and isinstance(target.data, kinds.OrderIssued) and may_withdraw(entry, target)
    return target if allowed else None


def _amends_itself(entry: Entry[Any], ledger: Ledger) -> bool:
    seen = set()
    step = _amended(entry, ledger)
    while step and step not in seen:
        seen.add(step)
        step = _amended(step, ledger)
    return entry in seen


def _heard_from(order: Order, heard: kinds.OrderHeard) -> list[Progress]:
    if order.by_radio:
        return [step for unit, step in order.to.items() if same_call_sign(unit) == same_call_sign(heard.unit)]
    return [step for device, step in order.to.items() if device == heard.device]


def orders_of(ledger: Ledger) -> list[Order]:
    """Every order that counts, oldest first. The order in which its answers arrived plays no part."""
    given: list[Entry[Any]] = [*ledger.of(kinds.OrderIssued), *ledger.of(kinds.OrderRadioed)]
    orders: dict[Entry[Any] | None, Order] = {
        entry: Order(entry, {addressee: Progress() for addressee in entry.data.to})
        for entry in sorted(given, key=lambda entry: (entry.at, entry.id))
    }

    def note(step: str, entry: Entry[Any], device: str) -> None:
        order = orders.get(ledger.get(entry.data.order))
        if order and device in order.to:
            setattr(order.to[device], step, entry)

    for step, struct in (
        ("received", kinds.OrderReceived),
        ("understood", kinds.OrderUnderstood),
        ("declined", kinds.OrderDeclined),
    ):
        for entry in reversed(ledger.of(struct)):
            note(step, entry, entry.event.device)
    for verified in reversed(ledger.of(kinds.OrderVerified)):
        note("verified", verified, verified.data.device)
    for report in ledger.decisions(kinds.OrderReported):
        note("reported", report.ruling, report.data.device)
    repeats = {
        (ledger.get(e.data.order), ledger.get(e.data.query)): e for e in ledger.of(kinds.OrderRepeated)
    }
    for query in ledger.of(kinds.OrderQueried):
        repeat = repeats.get((ledger.get(query.data.order), query))
        note("repeated" if repeat else "query", repeat or query, query.event.device)
    for heard in ledger.decisions(kinds.OrderHeard):
        if order := orders.get(ledger.get(heard.data.order)):
            for progress in _heard_from(order, heard.data):
                progress.heard = heard.ruling
    for cancelled in reversed(ledger.of(kinds.OrderCancelled)):
        if order := orders.get(ledger.get(cancelled.data.order)):
            order.cancelled = cancelled
    for issued in ledger.of(kinds.OrderIssued):
        if (order := orders.get(_amended(issued, ledger))) and not _amends_itself(issued, ledger):
            order.amended_by = issued
    return list(orders.values())
