"""The log as CSV for Excel in Spanish: UTF-8 with its mark, semicolons, and day-first dates."""

import csv
import io
import re
import unicodedata
from typing import Any

import msgspec

from fieldapp.exports.account import Account
from fieldapp.exports.local_time import date, offset
from fieldapp.scene import Entry

_COLUMNS = (
    ("n", "seq"), ("hora_local", "local_time"), ("huso", "offset"), ("instante", "instant"),
    ("indicativo", "call_sign"), ("servicio", "service"), ("función", "role"), ("tipo", "kind"),
    ("texto", "text"), ("estado", "status"), ("desviaciones", "deviations"), ("datos", "data"),
    ("simulacro", "drill"), ("id", "id"), ("incidente", "incident"), ("hash", "hash"),
)  # fmt: skip
_FORMULA = re.compile(r"[\t\r\n]|[\s\u200b\ufeff]*[=+\-@]")
_CONTROLS = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")
_EXCELS_LONGEST_CELL = 32_767


def inert(text: str) -> str:
    """Text that a spreadsheet will not run. Some take the full-width signs for the plain ones."""
    text = _CONTROLS.sub("\ufffd", text)
    text = f"'{text}" if _FORMULA.match(unicodedata.normalize("NFKC", text)) else text
    return text if len(text) <= _EXCELS_LONGEST_CELL else f"{text[: _EXCELS_LONGEST_CELL - 1]}…"


def _data(account: Account, entry: Entry[Any]) -> str:
    """The known fields that may be told. A victim's id is whatever a sender chose, so its label stands in."""
    assert entry.spec
    hidden = entry.spec.clinical if isinstance(entry.spec.clinical, tuple) else ()
    data = {name: value for name, value in entry.fields.items() if name not in hidden and value is not None}
    for name, value in data.items():
        if entry.spec.refers.get(name) == "victim":
            label = account.ledger.label
            data[name] = label(value) if isinstance(value, str) else list(map(label, value))
    return msgspec.json.encode(data).decode()


def _content(account: Account, entry: Entry[Any]) -> list[str]:
    if account.withholds(entry):
        return ["", "", account.say("reservada", "withheld"), "", ""]
    ledger = account.ledger
    status = ("vale", "counts") if ledger.counts(entry) else ("no cuenta", "void")
    return [
        entry.event.kind,
        account.sentence(entry),
        account.say(*(("anulada", "struck") if ledger.struck_by(entry) else status)),
        " | ".join(account.broken(deviation.rule) for deviation in ledger.deviations_of(entry)),
        _data(account, entry),
    ]


def log_csv(account: Account) -> bytes:
    """A row for each entry. One that is withheld keeps its row, so that the numbering shows no gap."""
    text = io.StringIO()
    table = csv.writer(text, delimiter=";")
    table.writerow(account.say(*column) for column in _COLUMNS)
    log_of = {event.id: log for log, events in account.dossier.logs.items() for event in events}
    for entry in account.ledger.timeline:
        event, moment = entry.event, account.time.moment(account.ledger.time_of(entry))
        when = [f"{date(moment)} {moment:%H:%M:%S}", offset(moment), moment.isoformat(timespec="seconds")]
        who = [event.call_sign, account.service(event.service), account.role(event.role)]
        where = [account.drill, event.id, log_of[event.id], event.hash or ""]
        table.writerow(map(inert, [str(event.seq), *when, *who, *_content(account, entry), *where]))
    return text.getvalue().encode("utf-8-sig")
