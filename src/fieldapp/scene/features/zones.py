"""The hot, warm and cold zones, and whether the hot one may be entered (Valencia §8.2.3)."""

from collections.abc import Iterator
from typing import Annotated, Any

from msgspec import Meta

from fieldapp.scene.entries import Entry
from fieldapp.scene.events import Data
from fieldapp.scene.hooks import OUTSIDE_ROLE, deviates, rule, view
from fieldapp.scene.kinds import kind
from fieldapp.scene.ledger import Ledger
from fieldapp.scene.phase import was_on_scene

Radius = Annotated[float, Meta(ge=0, le=100_000)]

HOT_RANGE = rule(
    "zones.hot_range",
    "Zona caliente fuera del radio del plan",
    "Hot zone outside the plan's radius",
    "Valencia §8.2.3",
)
WARM_RANGE = rule(
    "zones.warm_range",
    "Zona templada fuera del radio del plan",
    "Warm zone outside the plan's radius",
    "Valencia §8.2.3",
)


@kind(
    "zones.set",
    says=("Zonas: caliente {hot_m} m, templada {warm_m} m", "Zones: hot {hot_m} m, warm {warm_m} m"),
    subject=(),
    cautious={"hot_m": "max", "warm_m": "max"},
    at_least={"warm_m": "hot_m"},
)
class ZonesSet(Data, frozen=True):
    """The radii around the wreck, in metres. The cold zone is everything beyond."""

    hot_m: Radius
    warm_m: Radius


@kind(
    "zone.declared",
    says=("Zona caliente {safe}", "Hot zone {safe}"),
    words={
        "safe": {
            True: ("segura, tras el reconocimiento de 360°", "safe, after the 360° survey"),
            False: ("NO segura", "NOT safe"),
        }
    },
    subject=(),
    cautious={"safe": [False, True]},
    lifts={"safe": True},
)
class ZoneDeclared(Data, frozen=True):
    """The fire commander declares the hot zone safe after the 360° survey. Anyone can declare it unsafe."""

    safe: bool


@kind(
    "zone.exception",
    says=(
        "Entra en la zona caliente sin declarar por riesgo vital inminente",
        "Enters the undeclared hot zone for an imminent risk to life",
    ),
)
class ZoneException(Data, frozen=True):
    """The plan's one exception to waiting outside: an imminent risk to life, under the Emergency plan."""


@deviates(ZonesSet)
def zones_by_the_plan(entry: Entry[ZonesSet], ledger: Ledger) -> Iterator[str]:
    limits = ledger.rules["valencia"].limits
    if not limits["hot_zone"].allows(entry.data.hot_m):
        yield HOT_RANGE
    if not limits["warm_zone"].allows(entry.data.warm_m):
        yield WARM_RANGE
    # §3 gives the zones to the fire service while the traffic police are absent; anyone else is covering.
    service = entry.event.service
    if service != "traffic" and (service != "fire" or was_on_scene(ledger, "traffic", entry.at)):
        yield OUTSIDE_ROLE


@deviates(ZoneDeclared)
def declared_by_the_fire_service(entry: Entry[ZoneDeclared], ledger: Ledger) -> Iterator[str]:
    if entry.data.safe and entry.event.service != "fire":
        yield OUTSIDE_ROLE


@view
def zones(ledger: Ledger) -> dict[str, Any]:
    radii, declared = ledger.decision(ZonesSet), ledger.decision(ZoneDeclared)
    return {
        "zones": {"hot_m": radii.data.hot_m, "warm_m": radii.data.warm_m} if radii else None,
        "hot_zone_safe": declared.data.safe if declared else False,
    }
