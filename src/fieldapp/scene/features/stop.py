"""STOP: anyone halts the work, and only they or a commander restart it (Valencia §8.3, §8.4)."""

from typing import Any, TypeVar

from fieldapp.scene.entries import Entry
from fieldapp.scene.events import Data, EventId
from fieldapp.scene.hooks import NO_RIGHT_TO_LIFT, view, voids
from fieldapp.scene.kinds import kind
from fieldapp.scene.ledger import Ledger

D = TypeVar("D", bound=Data)


@kind("stop.called", says=("STOP", "STOP"))
class StopCalled(Data, frozen=True):
    """All work halts. Each STOP stands until it is lifted by itself."""


@kind("stop.lifted", says=("STOP levantado: se reanuda el trabajo", "STOP lifted: work resumes"))
class StopLifted(Data, frozen=True):
    """Ends one STOP. It counts only from that STOP's author or a commander."""

    stop: EventId


@voids(StopLifted)
def lifted_without_the_right(entry: Entry[Any], ledger: Ledger) -> str | None:
    """For any kind that lifts the alarm that it refers to."""
    alarms = filter(None, map(ledger.get, entry.referred("event")))
    foreign = any(alarm.event.device != entry.event.device for alarm in alarms)
    return NO_RIGHT_TO_LIFT if foreign and not entry.commands else None


def standing(ledger: Ledger, raised: type[D], lifted: type[Data]) -> list[Entry[D]]:
    """The alarms of one kind that no event of the other has lifted."""
    over = {ledger.get(alarm) for entry in ledger.of(lifted) for alarm in entry.referred("event")}
    return [entry for entry in ledger.of(raised) if entry not in over]


@view
def stops(ledger: Ledger) -> dict[str, Any]:
    return {"stops": [entry.id for entry in standing(ledger, StopCalled, StopLifted)]}
