"""What a list of incidents shows of each, from a few of its events."""

from collections.abc import Iterable

from msgspec import Struct

from fieldapp.scene.events import Event
from fieldapp.scene.features.incident import IncidentClosed, IncidentJoined, IncidentOpened
from fieldapp.scene.ledger import STRIKE, Ledger

SUMMARY_KINDS = frozenset({"incident.opened", "incident.closed", "incident.joined", STRIKE})


class Summary(Struct, frozen=True, kw_only=True):
    """`type` and `opened_at` are None until `incident.opened` arrives."""

    type: str | None = None
    place: str | None = None
    drill: bool = False
    closed: bool = False
    opened_at: str | None = None
    joined_into: str | None = None
    time_zone: str | None = None
    packs: dict[str, str] = {}


def summary_of(ledger: Ledger) -> Summary:
    closed = bool(ledger.of(IncidentClosed))
    joined = ledger.decision(IncidentJoined)
    joined_into = joined.data.into if joined else None
    opened = ledger.decision(IncidentOpened)
    if opened is None:
        return Summary(closed=closed, joined_into=joined_into)
    first = opened.history[0]
    return Summary(
        type=opened.data.type,
        place=next((entry.data.place for entry in reversed(opened.current) if entry.data.place), None),
        drill=opened.data.drill,
        closed=closed,
        opened_at=first.event.at,
        joined_into=joined_into,
        time_zone=first.data.time_zone,
        packs=first.data.packs,
    )


def summarise(events: Iterable[Event]) -> Summary:
    return summary_of(Ledger((event for event in events if event.kind in SUMMARY_KINDS), {}))
