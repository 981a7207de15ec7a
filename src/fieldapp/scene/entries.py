"""An event once its data has been read."""

import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from functools import cached_property
from typing import Any, Generic, TypeVar

import msgspec

from fieldapp.scene.events import COMMAND_ROLES, Event
from fieldapp.scene.kinds import InvalidData, Kind, all_kinds, check_data

D_co = TypeVar("D_co", covariant=True)
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_MILLISECOND = timedelta(milliseconds=1)
_LAST_UUID_GROUP = 12


def milliseconds(moment: str) -> int:
    """An RFC 3339 time as milliseconds since 1970, the precision that a browser keeps."""
    return (datetime.fromisoformat(moment.upper()) - _EPOCH) // _MILLISECOND


def same_call_sign(call_sign: str) -> str:
    """The form in which call signs are compared: without case or outer spaces."""
    return unicodedata.normalize("NFC", call_sign.strip().upper().lower())


@dataclass(eq=False)
class Entry(Generic[D_co]):
    """`spec` is None, and `data` with it, when this version cannot read the event."""

    event: Event
    id: str
    at: int
    spec: Kind | None
    data: D_co

    @property
    def commands(self) -> bool:
        return self.event.role in COMMAND_ROLES

    @cached_property
    def fields(self) -> dict[str, Any]:
        """The known fields of `data` as JSON values, defaults included."""
        return msgspec.to_builtins(self.data) or {}

    def referred(self, target: str) -> list[str]:
        """The ids of the victims, devices or events that the data names."""
        found: list[str] = []
        for name, refers in self.spec.refers.items() if self.spec else ():
            if refers == target and (value := self.fields[name]):
                found += [value] if isinstance(value, str) else value
        return found


def read(event: Event) -> Entry[Any]:
    try:
        data = check_data(event.kind, event.data)
    except InvalidData:
        # An older server keeps kinds that it cannot check, so a log may hold invalid data.
        data = None
    spec = None if data is None else all_kinds()[event.kind]
    return Entry(event, event.id, milliseconds(event.at), spec, data)


def read_all(events: Iterable[Event]) -> Iterator[Entry[Any]]:
    """Each event once.

    An id is unique only in its own log, so joined logs may hold one from two authors. Neither displaces the
    other: the lowest device keeps the id, and the rest get one that ends as their device's does.
    """
    by_id: dict[str, dict[str, Event]] = {}
    for event in events:
        by_id.setdefault(event.id.lower(), {})[event.device] = event
    for by_device in by_id.values():
        for place, device in enumerate(sorted(by_device)):
            entry = read(by_device[device])
            if place:
                entry.id = entry.id[:-_LAST_UUID_GROUP] + device[-_LAST_UUID_GROUP:]
            yield entry
