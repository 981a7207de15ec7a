"""The landing zone, its marshaller, and where the helicopter is (Valencia §9)."""

from collections.abc import Iterator
from typing import Any, Literal

from fieldapp.packs.model import Listing
from fieldapp.scene import checks
from fieldapp.scene.entries import Entry
from fieldapp.scene.events import CallSign, Data, Name
from fieldapp.scene.hooks import deviates, view
from fieldapp.scene.kinds import kind
from fieldapp.scene.ledger import Ledger


@kind(
    "landing.checked",
    says=("Zona de aterrizaje, «{item}»: {result}", "Landing zone, “{item}”: {result}"),
    words={"result": checks.RESULT_WORDS},
    lists={"item": "valencia/landing_checks"},
    subject=("item",),
    cautious={"result": checks.MOST_CAUTIOUS_FIRST},
)
class LandingChecked(Data, frozen=True):
    """One check of the landing zone. An `item` that the pack does not list is kept and ignored."""

    item: Name
    result: checks.Result


@kind(
    "marshaller.named",
    says=("{marshaller} es el señalero del helicóptero", "{marshaller} is the helicopter's marshaller"),
    subject=(),
)
class MarshallerNamed(Data, frozen=True):
    """The one person who signals to the pilot."""

    marshaller: CallSign


@kind(
    "helicopter.reported",
    says=("{stage}", "{stage}"),
    words={
        "stage": {
            "requested": ("Helicóptero solicitado", "Helicopter requested"),
            "landing": ("El helicóptero inicia el aterrizaje", "The helicopter begins to land"),
            "landed": (
                "Helicóptero en tierra, sin permiso del piloto para acercarse",
                "Helicopter on the ground, without the pilot's leave to approach",
            ),
            "approach_allowed": (
                "El piloto autoriza acercarse al helicóptero",
                "The pilot allows an approach to the helicopter",
            ),
            "left": ("El helicóptero se ha ido", "The helicopter has left"),
            "cancelled": ("Helicóptero anulado", "Helicopter called off"),
        }
    },
    subject=(),
    cautious={"stage": ["landing", "landed", "approach_allowed", "requested", "left", "cancelled"]},
)
class HelicopterReported(Data, frozen=True):
    """Where the medical helicopter is. The pilot's leave is a stage, so it never outlives one landing."""

    stage: Literal["requested", "landing", "landed", "approach_allowed", "left", "cancelled"]


def _landing_checks(ledger: Ledger) -> Listing:
    return ledger.rules["valencia"].lists["landing_checks"]


@deviates(LandingChecked)
def waived_only_where_allowed(entry: Entry[LandingChecked], ledger: Ledger) -> Iterator[str]:
    if checks.wrongly_waived(_landing_checks(ledger).item(entry.data.item), entry.data.result):
        yield checks.ALWAYS_APPLIES


@view
def landing(ledger: Ledger) -> dict[str, Any]:
    ready = all(
        (decision := ledger.decision(LandingChecked, item.id))
        and checks.satisfies(item, decision.data.result)
        for item in _landing_checks(ledger).items
    )
    return {"landing": {"ready": ready}}
