"""A water rescue under way: its phase, the last sighting, and who is in the water (Gran Canaria, water §6)."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal

from msgspec import Meta

from fieldapp.scene.checks import satisfies
from fieldapp.scene.entries import Entry, same_call_sign
from fieldapp.scene.events import CallSign, Data, EventId, Name
from fieldapp.scene.features.efi import EfiChecked, KitChanged, WaterLeft, swimmer_checks
from fieldapp.scene.hooks import deviates, rule, view
from fieldapp.scene.kinds import COMMANDER, kind
from fieldapp.scene.ledger import Ledger

Safeguard = Literal["check", "authorisation", "preparations"]

ENTERED_WITHOUT: dict[Safeguard, str] = {
    "check": rule(
        "water.no_check",
        "Entra en el agua SIN la revisión cruzada superada",
        "Enters the water WITHOUT a passed partner check",
        "Gran Canaria, aguas §4.1",
    ),
    "authorisation": rule(
        "water.no_authorisation",
        "Entra en el agua SIN autorización del recurso preventivo",
        "Enters the water WITHOUT the safety officer's authorisation",
        "Gran Canaria, aguas §4",
    ),
    "preparations": rule(
        "water.no_preparations",
        "Entra en el agua SIN completar los preparativos",
        "Enters the water WITHOUT finishing the preparations",
        "Gran Canaria, aguas §6.2, Anexo I",
    ),
}


@kind(
    "water.phase_set",
    says=("Fase del rescate acuático: {phase}", "Water rescue phase: {phase}"),
    lists={"phase": "gran-canaria/water_phases"},
    subject=(),
)
class WaterPhaseSet(Data, frozen=True):
    """Locate, access, stabilise or transport."""

    phase: Name


@kind(
    "water.last_seen_time",
    says=(
        "Víctima vista por última vez {minutes_ago} min antes de esta anotación",
        "Victim last seen {minutes_ago} min before this entry",
    ),
    subject=(),
)
class LastSeenTime(Data, frozen=True):
    """When the victim was last seen, counted back from the event's `at`."""

    minutes_ago: Annotated[int, Meta(ge=0, le=100_000)]


@kind(
    "water.last_seen_point",
    says=(
        "Punto donde se vio a la víctima por última vez[: {place}][ (latitud {lat}; longitud {lon})]",
        "Point where the victim was last seen[: {place}][ (latitude {lat}; longitude {lon})]",
    ),
    subject=(),
)
class LastSeenPoint(Data, frozen=True):
    """Where the victim was last seen: in words, by the position of whoever marks it, or both."""

    place: Name | None = None
    lat: Annotated[float, Meta(ge=-90, le=90)] | None = None
    lon: Annotated[float, Meta(ge=-180, le=180)] | None = None
    accuracy_m: Annotated[float, Meta(ge=0)] | None = None


@kind(
    "water.entered",
    says=("{swimmer} entra en el agua[ {lacking}]", "{swimmer} enters the water[ {lacking}]"),
    words={
        "lacking": {
            "check": ("SIN revisión cruzada", "WITHOUT a partner check"),
            "authorisation": ("SIN autorización", "WITHOUT authorisation"),
            "preparations": ("SIN completar los preparativos", "WITHOUT finishing the preparations"),
        }
    },
)
class WaterEntered(Data, frozen=True):
    """Never refused: whoever is in the water must be timed. `lacking` is what the author's device showed missing."""

    swimmer: CallSign
    lacking: list[Safeguard] = []


@kind(
    "water.limit_set",
    says=(
        "Tiempo máximo en el agua[ para {swimmer}]: {minutes} min",
        "Longest time in the water[ for {swimmer}]: {minutes} min",
    ),
    subject=("entry",),
    value=("minutes",),
    cautious={"minutes": "min"},
    by=COMMANDER,
)
class LimitSet(Data, frozen=True):
    """After how long in the water the alarm sounds: for everyone, or for one `water.entered` event."""

    minutes: Annotated[int, Meta(ge=1, le=1440)]
    entry: EventId | None = None
    swimmer: CallSign | None = None


def _passed_before(entry: Entry[WaterEntered], ledger: Ledger) -> bool:
    """Whether the log bears the author out: another device may have held a failure, or a lapse, at the time."""
    swimmer = same_call_sign(entry.data.swimmer)
    lapses = [
        lapse.at
        for lapse in (*ledger.of(KitChanged), *ledger.of(WaterLeft))
        if same_call_sign(lapse.fields["swimmer"]) == swimmer and lapse.at < entry.at
    ]
    for item in swimmer_checks(ledger):
        decision = ledger.decision(EfiChecked, entry.data.swimmer, item.id)
        if decision is None:
            return False
        earlier = [check for check in decision.history if check.at <= entry.at]
        standing = [check for check in decision.current if check.at <= entry.at] or earlier[-1:]
        if not standing or not all(satisfies(item, check.data.result) for check in standing):
            return False
        if lapses and standing[-1].at < max(lapses):
            return False
    return True


@deviates(WaterEntered)
def entered_with_every_safeguard(entry: Entry[WaterEntered], ledger: Ledger) -> Iterator[str]:
    yield from (ENTERED_WITHOUT[safeguard] for safeguard in entry.data.lacking)
    if not _passed_before(entry, ledger):
        yield ENTERED_WITHOUT["check"]


@view
def in_water(ledger: Ledger) -> dict[str, Any]:
    ended = {ledger.get(entered) for left in ledger.of(WaterLeft) for entered in left.data.entries}
    still_in = (entry for entry in ledger.of(WaterEntered) if entry not in ended)
    return {"in_water": [{"event": entry.id, "swimmer": entry.data.swimmer} for entry in still_in]}
