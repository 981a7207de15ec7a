"""A water rescue up to the water's edge: the team, its preparations and its technique (Gran Canaria, water §4-7)."""

from collections.abc import Iterator
from typing import Literal

from fieldapp.scene import checks
from fieldapp.scene.entries import Entry
from fieldapp.scene.events import CallSign, Data, Name
from fieldapp.scene.hooks import deviates, rule
from fieldapp.scene.kinds import COMMANDER, kind
from fieldapp.scene.ledger import Ledger

NO_REASON = rule(
    "water.technique_reason",
    "Técnica de más riesgo elegida sin motivo",
    "A riskier technique chosen with no reason",
    "Gran Canaria, aguas §4.2.3",
)


@kind(
    "water.added", says=("Se añade el rescate acuático al incidente", "Water rescue is added to the incident")
)
class WaterAdded(Data, frozen=True):
    """Gives the water tools to an incident of another type, such as a car in a river."""


@kind(
    "water.role_assigned",
    says=("Puesto de {person} en el equipo acuático: {role}", "{person}'s place in the water team: {role}"),
    words={"role": {"none": ("ninguno, deja el equipo", "none, leaves the team")}},
    lists={"role": "gran-canaria/water_roles"},
    subject=("person",),
)
class RoleAssigned(Data, frozen=True):
    """A person's role, from the pack's `water_roles`, or `none`. A person needs no device."""

    person: CallSign
    role: Name


@kind(
    "water.prepared",
    says=("Antes de entrar al agua, «{item}»: {result}", "Before entering the water, “{item}”: {result}"),
    words={"result": checks.RESULT_WORDS},
    lists={"item": "gran-canaria/water_preparations"},
    subject=("item",),
    cautious={"result": checks.MOST_CAUTIOUS_FIRST},
)
class WaterPrepared(Data, frozen=True):
    """One item of the briefing, of the plan for rescuing the rescuers, or of the team's kit."""

    item: Name
    result: checks.Result


@kind(
    "water.authorised",
    says=(
        "El recurso preventivo[ ({officer})] {authorised} el trabajo en el agua",
        "The safety officer[ ({officer})] {authorised} work in the water",
    ),
    words={"authorised": {True: ("autoriza", "authorises"), False: ("NO autoriza", "does NOT authorise")}},
    subject=(),
    value=("authorised",),
    cautious={"authorised": [False, True]},
)
class WaterAuthorised(Data, frozen=True):
    """The word of the *recurso preventivo*, recorded on any device, since a team often shares one."""

    authorised: bool
    officer: CallSign | None = None


@kind(
    "water.helicopter_reported",
    says=("Helicóptero de rescate {stage}", "Rescue helicopter {stage}"),
    words={
        "stage": {
            "requested": ("solicitado", "requested"),
            "arrived": ("en la zona", "on scene"),
            "cancelled": ("anulado o retirado", "called off or gone"),
        }
    },
    subject=(),
    cautious={"stage": ["cancelled", "requested", "arrived"]},
)
class RescueHelicopterReported(Data, frozen=True):
    """The helicopter that backs the swimmers up. In a conflict, the team does not count on it."""

    stage: Literal["requested", "arrived", "cancelled"]


@kind("water.boat_called", says=("Embarcación activada: {boat}", "Boat called out: {boat}"))
class BoatCalled(Data, frozen=True):
    """A local boat is called out, by the name that it had in the service's list."""

    boat: Name


@kind(
    "water.technique_chosen",
    says=(
        "Técnica de rescate: {technique}[. Motivo: {reason}]",
        "Rescue technique: {technique}[. Reason: {reason}]",
    ),
    lists={"technique": "gran-canaria/water_techniques", "reason": "gran-canaria/water_technique_reasons"},
    subject=(),
    value=("technique",),
    by=COMMANDER,
)
class TechniqueChosen(Data, frozen=True):
    """A rung of the ladder. Any but the first needs a reason."""

    technique: Name
    reason: Name | None = None


@deviates(WaterPrepared)
def waived_only_where_allowed(entry: Entry[WaterPrepared], ledger: Ledger) -> Iterator[str]:
    item = ledger.rules["gran-canaria"].lists["water_preparations"].item(entry.data.item)
    if checks.wrongly_waived(item, entry.data.result):
        yield checks.ALWAYS_APPLIES


@deviates(TechniqueChosen)
def least_risk_first(entry: Entry[TechniqueChosen], ledger: Ledger) -> Iterator[str]:
    safest = ledger.rules["gran-canaria"].lists["water_techniques"].items[0]
    if entry.data.technique != safest.id and entry.data.reason is None:
        yield NO_REASON
