"""Victims, how they are trapped, and the plan to get each out (Valencia §8.1.2, §8.3)."""

from typing import Annotated, Any, Literal

from msgspec import Meta

from fieldapp.packs import Rulebook
from fieldapp.scene.events import Data, Victim
from fieldapp.scene.hooks import view
from fieldapp.scene.kinds import FIRE_COMMANDER, kind
from fieldapp.scene.ledger import Ledger

Plan = Literal["emergency", "a", "b"]
VictimCondition = Literal["stable", "serious", "unconscious", "arrest"]
Entrapment = Literal["none", "mechanical", "physical_1", "physical_2"]


@kind("victim.added", says=("Víctima {victim} localizada", "Victim {victim} found"))
class VictimAdded(Data, frozen=True):
    """A victim, under a random id. The label (V1, V2…) is derived, and no name is ever asked for."""

    victim: Victim


@kind("victim.joined", says=("{victims}: son la misma persona", "{victims}: the same person"))
class VictimJoined(Data, frozen=True):
    """Victims that were logged apart are one person, who keeps the lowest label."""

    victims: Annotated[list[Victim], Meta(min_length=2, max_length=100)]


@kind(
    "victim.trapped",
    says=("{victim}, atrapamiento: {level}", "{victim}, entrapment: {level}"),
    lists={"level": "valencia/entrapment"},
    subject=("victim",),
    cautious={"level": ["physical_2", "physical_1", "mechanical", "none"]},
    # Físico 1 means trapped by injuries, which is an assessment of health.
    clinical=True,
)
class VictimTrapped(Data, frozen=True):
    """Mecánico: the vehicle will not open. Físico 1: injuries prevent leaving. Físico 2: pinned, inside or outside."""

    victim: Victim
    level: Entrapment


@kind(
    "victim.assessed",
    says=("{victim}, estado: {condition}", "{victim}, condition: {condition}"),
    lists={"condition": "valencia/conditions"},
    subject=("victim",),
    cautious={"condition": ["arrest", "unconscious", "serious", "stable"]},
    clinical=True,
)
class VictimAssessed(Data, frozen=True):
    """The victim's condition, as far as it decides the plan."""

    victim: Victim
    condition: VictimCondition


@kind(
    "victim.endangered",
    says=("{victim}: {danger}", "{victim}: {danger}"),
    words={
        "danger": {
            True: ("entorno con peligro", "surroundings are dangerous"),
            False: ("entorno sin peligro", "surroundings are not dangerous"),
        }
    },
    subject=("victim",),
    cautious={"danger": [True, False]},
)
class VictimEndangered(Data, frozen=True):
    """Whether the surroundings threaten the victim: a fire, or a vehicle that could fall."""

    victim: Victim
    danger: bool


@kind(
    "plan.chosen",
    says=("{victim}: {plan}", "{victim}: {plan}"),
    lists={"plan": "valencia/plans"},
    subject=("victim",),
    cautious={"plan": ["emergency", "b", "a"]},
    by=FIRE_COMMANDER,
)
class PlanChosen(Data, frozen=True):
    """The fire commander's choice of extrication plan. Its timer runs from `at`."""

    victim: Victim
    plan: Plan


@kind("victim.freed", says=("{victim} fuera del vehículo", "{victim} is out of the vehicle"))
class VictimFreed(Data, frozen=True):
    """The victim is out, which stops the plan's timer."""

    victim: Victim


def target_seconds(plan: str, rules: Rulebook) -> int:
    return round((rules["valencia"].limits[f"plan_{plan}"].value or 0) * 60)


@view
def plans(ledger: Ledger) -> dict[str, Any]:
    freed = {ledger.victim(entry.data.victim) for entry in ledger.of(VictimFreed)}
    return {
        "victims": {
            victim: {"label": ledger.label(victim), "freed": victim in freed} for victim in ledger.victims
        },
        "plans": {
            ledger.victim(chosen.data.victim): {
                "plan": chosen.data.plan,
                "target_s": target_seconds(chosen.data.plan, ledger.rules),
            }
            for chosen in ledger.decisions(PlanChosen)
        },
    }
