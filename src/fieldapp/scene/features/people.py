"""Accounting for people and units: check-in, roll call, evacuation, and Badajoz's unit status (Annex VIII)."""

from typing import Annotated, Any, Literal

from msgspec import Meta

from fieldapp.scene.events import CallSign, Data, EventId, Service
from fieldapp.scene.features.stop import lifted_without_the_right, standing
from fieldapp.scene.hooks import view, voids
from fieldapp.scene.kinds import COMMANDER, kind
from fieldapp.scene.ledger import Ledger


@kind(
    "person.checked",
    says=("{person} {where}", "{person} {where}"),
    words={
        "where": {
            "scene": ("está en el lugar, fuera de la zona caliente", "is on scene, outside the hot zone"),
            "hot": ("entra en la zona caliente", "enters the hot zone"),
            "left": ("deja el incidente", "leaves the incident"),
        }
    },
    subject=("person",),
    value=("where",),
    cautious={"where": ["hot", "scene", "left"]},
)
class PersonChecked(Data, frozen=True):
    """Where a responder is. They need no device and no place on a roster. In doubt, they are still inside."""

    person: CallSign
    where: Literal["scene", "hot", "left"]
    service: Service | None = None


@kind(
    "people.relief_set",
    says=(
        "Aviso de relevo a los {after_min} min en la zona caliente",
        "Relief warning after {after_min} min in the hot zone",
    ),
    subject=(),
    cautious={"after_min": "min"},
    by=COMMANDER,
)
class ReliefSet(Data, frozen=True):
    """Whoever has been in the hot zone for this long is shown as overdue."""

    after_min: Annotated[float, Meta(gt=0, le=1440)]


@kind(
    "rollcall.started",
    says=("Recuento de personal[, cada {every_min} min]", "Roll call[, every {every_min} min]"),
    subject=(),
    value=(),
    by=COMMANDER,
)
class RollCallStarted(Data, frozen=True):
    """Everyone on scene must answer. With `every_min`, each device opens a new round by itself, also offline."""

    every_min: Annotated[float, Meta(ge=1, le=1440)] | None = None


@kind(
    "rollcall.answered",
    says=("Recuento, ronda {round}: {person} está bien", "Roll call, round {round}: {person} is safe"),
)
class RollCallAnswered(Data, frozen=True):
    """`person` is accounted for in one round: by their own tap, or on the word of the author."""

    rollcall: EventId
    person: CallSign
    round: Annotated[float, Meta(ge=1, le=1_000_000, multiple_of=1)] = 1


@kind(
    "rollcall.ended",
    says=("Recuento terminado[. Sin localizar: {missing}]", "Roll call ended[. Unaccounted for: {missing}]"),
    by=COMMANDER,
)
class RollCallEnded(Data, frozen=True):
    """No more rounds. `missing` is whoever had not answered, as its author saw it."""

    rollcall: EventId
    missing: list[CallSign] = []


@kind("evacuation.called", says=("EVACUACIÓN: todos fuera", "EVACUATION: everybody out"))
class EvacuationCalled(Data, frozen=True):
    """Everyone leaves the hot zone at once. Anyone can call it, and each call stands until it is lifted."""


@kind("evacuation.lifted", says=("Evacuación levantada", "Evacuation lifted"))
class EvacuationLifted(Data, frozen=True):
    """Ends one evacuation. As with STOP, it counts only from its author or a commander."""

    evacuation: EventId


voids(EvacuationLifted)(lifted_without_the_right)


@kind(
    "unit.status_set",
    says=("Unidad {unit}: {status}", "Unit {unit}: {status}"),
    lists={"status": "gran-canaria/unit_statuses"},
    subject=("unit",),
)
class UnitStatusSet(Data, frozen=True):
    """Yellow `en_route`, red `on_scene`, green `free` or blue `at_station`. The history gives a unit's times."""

    unit: CallSign
    status: Literal["en_route", "on_scene", "free", "at_station"]


@view
def evacuations(ledger: Ledger) -> dict[str, Any]:
    return {"evacuations": [entry.id for entry in standing(ledger, EvacuationCalled, EvacuationLifted)]}
