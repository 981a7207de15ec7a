"""The fold: from a log to the state that the API answers with."""

from collections.abc import Iterable
from typing import Any

from fieldapp.packs import Rulebook
from fieldapp.scene.events import Event
from fieldapp.scene.hooks import VIEWS
from fieldapp.scene.ledger import Ledger


def state_of(ledger: Ledger) -> dict[str, Any]:
    state: dict[str, Any] = {
        "conflicts": [
            {"kind": decision.ruling.event.kind, "events": [entry.id for entry in decision.current]}
            for decision in ledger.conflicts
        ],
        "deviations": [
            {"event": entry.id, "rule": rule, "counts": counts} for entry, rule, counts in ledger.deviations
        ],
    }
    for part in VIEWS:
        state.update(part(ledger))
    return state


def fold(events: Iterable[Event], rules: Rulebook) -> dict[str, Any]:
    """The same events give the same state, in any order and however often each is repeated."""
    return state_of(Ledger(events, rules))
