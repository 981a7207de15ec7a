"""The cells and tables that several sections make out of entries."""

from collections.abc import Iterable
from typing import Any

from fieldapp.exports.account import Account
from fieldapp.exports.report.blocks import Cell, Table
from fieldapp.scene import Entry

NONE = "—"


def author(account: Account, entry: Entry[Any]) -> Cell:
    return Cell(entry.event.call_sign, account.service(entry.event.service))


def signed(account: Account, entry: Entry[Any]) -> str:
    return f"{account.when(entry)}, {entry.event.call_sign}"


def when(account: Account, entry: Entry[Any] | None) -> str:
    return account.when(entry) or NONE


def happenings(account: Account, entries: Iterable[Entry[Any]], title: str = "") -> Table:
    say = account.say
    columns = {say("Hora", "Time"): 12.0, say("Hecho", "Event"): 70, say("Anotado por", "Logged by"): 18}
    return Table(columns, [(account.when(e), account.sentence(e), e.event.call_sign) for e in entries], title)
