"""Who may answer an order, who may give one, and `state.orders` (Gran Canaria, Annex B; Valencia §8.2.2)."""

from collections.abc import Iterator
from typing import Any
from weakref import WeakKeyDictionary

from fieldapp.scene.entries import Entry, same_call_sign
from fieldapp.scene.events import Event
from fieldapp.scene.features import orders as kinds
from fieldapp.scene.hooks import deviates, rule, view, voids
from fieldapp.scene.ledger import Ledger
from fieldapp.scene.orders import Order, Progress, may_withdraw, orders_of

NOT_ADDRESSEE = rule(
    "order.not_addressee",
    "No cuenta: a una orden solo responde su destinatario",
    "Does not count: only its addressee answers an order",
    "Gran Canaria, Anexo B",
)
NOT_ISSUER = rule(
    "order.not_issuer",
    "No cuenta: eso le corresponde a quien dio la orden",
    "Does not count: that is for whoever gave the order",
    "Gran Canaria, Anexo B",
)
NO_READ_BACK = rule(
    "order.no_read_back",
    "Verificada sin que el destinatario la colacionara",
    "Verified without the addressee's read-back",
    "Gran Canaria, Anexo B",
)
OTHER_SERVICE = rule(
    "order.other_service",
    "Orden a personal de otro servicio, sin pasar por su mando",
    "An order to another service's crew, bypassing its commander",
    "Valencia §8.2.2",
)
FOREIGN_AMENDMENT = rule(
    "order.foreign_amendment",
    "No sustituye a la orden anterior, que dio otra persona",
    "Does not replace the earlier order, which someone else gave",
)

_authors: WeakKeyDictionary[Ledger, dict[str, Event]] = WeakKeyDictionary()
_read_backs: WeakKeyDictionary[Ledger, set[tuple[Entry[Any] | None, str]]] = WeakKeyDictionary()


def _authors_of(ledger: Ledger) -> dict[str, Event]:
    if ledger not in _authors:
        _authors[ledger] = {entry.event.device: entry.event for entry in ledger.entries}
    return _authors[ledger]


def _read_backs_of(ledger: Ledger) -> set[tuple[Entry[Any] | None, str]]:
    if ledger not in _read_backs:
        answers = ledger.of(kinds.OrderUnderstood)
        _read_backs[ledger] = {(ledger.get(answer.data.order), answer.event.device) for answer in answers}
    return _read_backs[ledger]


@voids(
    kinds.OrderReceived,
    kinds.OrderUnderstood,
    kinds.OrderQueried,
    kinds.OrderDeclined,
    kinds.OrderReported,
    kinds.OrderDropped,
)
def answered_for_another(entry: Entry[Any], ledger: Ledger) -> str | None:
    """An answer whose order has not arrived yet is judged when it does."""
    author, order = entry.event.device, ledger.get(entry.data.order)
    if isinstance(entry.data, kinds.OrderReported) and entry.data.device != author:
        return NOT_ADDRESSEE
    addressed = order is None or (isinstance(order.data, kinds.OrderIssued) and author in order.data.to)
    return None if addressed else NOT_ADDRESSEE


@voids(kinds.OrderVerified, kinds.OrderRepeated, kinds.OrderHeard)
def done_for_the_issuer(entry: Entry[Any], ledger: Ledger) -> str | None:
    order = ledger.get(entry.data.order)
    return NOT_ISSUER if order and order.event.device != entry.event.device else None


@voids(kinds.OrderCancelled)
def cancelled_without_the_right(entry: Entry[kinds.OrderCancelled], ledger: Ledger) -> str | None:
    order = ledger.get(entry.data.order)
    return NOT_ISSUER if order and not may_withdraw(entry, order) else None


@deviates(kinds.OrderVerified)
def verified_after_a_read_back(entry: Entry[kinds.OrderVerified], ledger: Ledger) -> Iterator[str]:
    order = ledger.get(entry.data.order)
    if order and (order, entry.data.device) not in _read_backs_of(ledger):
        yield NO_READ_BACK


@deviates(kinds.OrderIssued, kinds.OrderRadioed)
def along_the_chain_of_command(entry: Entry[Any], ledger: Ledger) -> Iterator[str]:
    """An addressee's service is known once they have written in the log."""
    authors = _authors_of(ledger)
    if isinstance(entry.data, kinds.OrderRadioed):
        units = set(map(same_call_sign, entry.data.to))
        addressees = [author for author in authors.values() if same_call_sign(author.call_sign) in units]
    else:
        addressees = [authors[device] for device in entry.data.to if device in authors]
        amended = entry.data.amends and ledger.get(entry.data.amends)
        if amended and not may_withdraw(entry, amended):
            yield FOREIGN_AMENDMENT
    if any(to.service != entry.event.service and to.role == "member" for to in addressees):
        yield OTHER_SERVICE


def _present(**facts: object) -> dict[str, object]:
    return {name: fact for name, fact in facts.items() if fact}


def _progress(progress: Progress, by_radio: bool) -> dict[str, object]:
    return _present(
        status=not by_radio and progress.status,
        queried=bool(progress.query) and not progress.answered,
        declined=progress.declined and progress.declined.data.reason,
        result=progress.reported and progress.reported.data.result,
        heard=progress.heard and progress.heard.data.said,
    )


def _order(order: Order) -> dict[str, object]:
    return _present(
        to={addressee: _progress(progress, order.by_radio) for addressee, progress in order.to.items()},
        cancelled=bool(order.cancelled),
        amended_by=order.amended_by and order.amended_by.id,
    )


@view
def orders(ledger: Ledger) -> dict[str, Any]:
    given = orders_of(ledger)
    return {
        "orders": {order.entry.id: _order(order) for order in given if not order.by_radio},
        "radio_orders": {order.entry.id: _order(order) for order in given if order.by_radio},
    }
