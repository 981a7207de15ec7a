"""The report's section on orders, with the time of each step of the VRC."""

from collections.abc import Iterator

from fieldapp.exports.account import Account
from fieldapp.exports.report.blocks import Cell, Row, Section, Table
from fieldapp.exports.report.entries import NONE, signed, when
from fieldapp.scene.orders import Order, Progress, orders_of


def _outcome(account: Account, progress: Progress) -> Cell:
    answer = progress.declined or progress.reported or progress.heard
    if answer is None:
        silent = Cell(account.say("Sin respuesta", "No answer"), tone="bad")
        return Cell(NONE) if progress.answered else silent
    # An answer's sentence ends by quoting its order, which the row already has.
    order = account.ledger.get(answer.data.order)
    quoted = f". {account.sentence(order, 1)}" if order else ""
    return Cell(account.sentence(answer).removesuffix(quoted), account.when(answer))


def _rows(account: Account, order: Order) -> Iterator[Row]:
    say, entry = account.say, order.entry
    priority = entry.spec.words.get("priority", {}).get(entry.fields.get("priority")) if entry.spec else None
    notes = (
        signed(account, entry),
        priority and say(*priority),
        say("por radio", "by radio") if order.by_radio else "",
        f"{say('cancelada', 'cancelled')} {account.when(order.cancelled)}" if order.cancelled else "",
        f"{say('sustituida', 'replaced')} {account.when(order.amended_by)}" if order.amended_by else "",
    )
    what = Cell(entry.data.text, " · ".join(filter(None, notes)))
    for place, (addressee, progress) in enumerate(order.to.items()):
        yield (
            Cell("", say("la misma orden", "the same order")) if place else what,
            addressee if order.by_radio else account.call_sign(addressee),
            *(when(account, step) for step in (progress.received, progress.understood, progress.verified)),
            _outcome(account, progress),
        )


def orders(account: Account) -> Section:
    say = account.say
    steps = (say("Recibida", "Received"), say("Entendida", "Understood"), say("Verificada", "Verified"))
    columns = {say("Orden", "Order"): 32.0, say("A", "To"): 12, **dict.fromkeys(steps, 12)}
    rows = [row for order in orders_of(account.ledger) for row in _rows(account, order)]
    return Section(
        say("Órdenes y su verificación (VRC)", "Orders and their read-back (VRC)"),
        [Table(columns | {say("Resultado", "Outcome"): 20}, rows)],
        say("No constan órdenes.", "No orders were recorded."),
    )
