"""Orders that need chasing. `frontend/src/scene/overdue.ts` is the twin; both pass `tests/cases/overdue.json`."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from fieldapp.packs.tables import decide
from fieldapp.scene.features.incident import IncidentClosed
from fieldapp.scene.features.orders import OrderIssued
from fieldapp.scene.ledger import Ledger
from fieldapp.scene.orders import Order, orders_of


class Overdue(NamedTuple):
    """`unanswered`: time to use the radio. `late`: past its deadline with no final result. `since` is in ms."""

    order: Order
    addressee: str
    reason: Literal["unanswered", "late"]
    since: float


def stands(order: Order, ledger: Ledger) -> bool:
    """Whether the order still binds. Closing an incident ends the orders given until then."""
    given = ledger.time_of(order.entry)
    lapsed = any(ledger.time_of(closed) >= given for closed in ledger.of(IncidentClosed))
    return not (order.cancelled or order.amended_by or lapsed)


def _limits(order: Order, ledger: Ledger) -> Iterator[Overdue]:
    issued = order.entry.data if isinstance(order.entry.data, OrderIssued) else None
    table = ledger.rules["gran-canaria"].tables["order_escalation"]
    row = decide(table, {"priority": issued.priority if issued else "routine"})
    for addressee, progress in order.to.items():
        if row and not progress.answered and not progress.query:
            asked = ledger.time_of(progress.repeated or order.entry)
            yield Overdue(order, addressee, "unanswered", asked + row.then["radio_s"] * 1000)
        if issued and issued.due_min and not progress.finished:
            yield Overdue(order, addressee, "late", ledger.time_of(order.entry) + issued.due_min * 60_000)


def overdue_orders(ledger: Ledger, now: int) -> list[Overdue]:
    """What is overdue at `now`, in milliseconds since 1970: one item for each order, addressee and reason."""
    standing = (order for order in orders_of(ledger) if stands(order, ledger))
    return [limit for order in standing for limit in _limits(order, ledger) if limit.since <= now]
