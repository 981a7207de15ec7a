"""Assessing, treating, classifying and evacuating each victim (Valencia §8.2.3, §10).

Reports may say only how a victim is classified, so everything else here is clinical.
"""

from typing import Annotated, Any, Literal

from msgspec import Meta

from fieldapp.scene.entries import Entry
from fieldapp.scene.events import CallSign, Data, EventId, Name, Victim
from fieldapp.scene.hooks import rule, view, voids
from fieldapp.scene.kinds import FIRE_COMMANDER, kind
from fieldapp.scene.ledger import Ledger

Severity = Literal["ileso", "leve", "grave", "fallecido"]

UNCERTIFIED = rule(
    "victim.uncertified",
    "No cuenta: solo hay un fallecido cuando un médico lo certifica",
    "Does not count: a death needs a doctor's certification",
    "Valencia §8.2.3",
)


@kind(
    "victim.surveyed",
    says=("{victim}, {sign}: {finding}", "{victim}, {sign}: {finding}"),
    lists={"sign": "valencia/survey_signs", "finding": "valencia/survey_findings"},
    subject=("victim", "sign"),
    cautious={
        "finding": [
            *("obstructed", "opened"),
            *("not_breathing", "laboured"),
            *("no_pulse", "weak"),
            *("internal", "external"),
            *("unresponsive", "pain", "voice"),
        ]
    },
    clinical=True,
)
class VictimSurveyed(Data, frozen=True):
    """One sign of the ABCD survey. A reassessment that finds a change replaces it."""

    victim: Victim
    sign: Name
    finding: Name


@kind(
    "victim.reassessed",
    says=("{victim} reevaluada: sin cambios", "{victim} reassessed: no change"),
    clinical=True,
)
class VictimReassessed(Data, frozen=True):
    """The survey was repeated and found the same."""

    victim: Victim


@kind(
    "victim.injured",
    says=(
        "{victim}, posible lesión en {region}: {suspected}",
        "{victim}, possible injury, {region}: {suspected}",
    ),
    lists={"region": "valencia/injury_regions"},
    subject=("victim", "region"),
    cautious={"suspected": [True, False]},
    clinical=True,
)
class VictimInjured(Data, frozen=True):
    """A part of the body that those who move the victim must look after."""

    victim: Victim
    region: Name
    suspected: bool


@kind(
    "victim.triaged",
    says=("{victim}, triaje: {tag}", "{victim}, triage: {tag}"),
    lists={"tag": "valencia/triage_tags"},
    subject=("victim",),
    cautious={"tag": ["red", "yellow", "green", "black"]},
    clinical=True,
)
class VictimTriaged(Data, frozen=True):
    """The START colour. Black certifies no death."""

    victim: Victim
    tag: Literal["red", "yellow", "green", "black"]


@kind(
    "victim.airway_trapped",
    says=("{victim}, vía aérea atrapada: {trapped}", "{victim}, airway trapped: {trapped}"),
    subject=("victim",),
    cautious={"trapped": [True, False]},
    clinical=True,
)
class VictimAirwayTrapped(Data, frozen=True):
    """The entrapment affects the airway, so releasing it comes before any plan."""

    victim: Victim
    trapped: bool


@kind(
    "victim.treated",
    says=("{victim}, {care}: {given}", "{victim}, {care}: {given}"),
    lists={"care": "valencia/victim_care"},
    subject=("victim", "care"),
    cautious={"given": [False, True]},
    clinical=True,
)
class VictimTreated(Data, frozen=True):
    """Basic care, such as oxygen, is in place or has been withdrawn."""

    victim: Victim
    care: Name
    given: bool


@kind(
    "rescue.ordered",
    says=("Prioridad de rescate: {victims}", "Rescue priority: {victims}"),
    subject=(),
    value=(),
    by=[FIRE_COMMANDER, {"service": "medical"}],
    clinical=True,
)
class RescueOrdered(Data, frozen=True):
    """These victims go first, in this order, whatever their colours. Only a trapped airway goes before them."""

    victims: Annotated[list[Victim], Meta(max_length=100)]


@kind(
    "plan.reviewed",
    says=("{victim}: plan revisado tras empeorar", "{victim}: plan reviewed after worsening"),
    by=FIRE_COMMANDER,
    clinical=True,
)
class PlanReviewed(Data, frozen=True):
    """The commander has seen these `findings`. Any other worsening still prompts a review."""

    victim: Victim
    findings: Annotated[list[EventId], Meta(min_length=1, max_length=100)]


@kind(
    "victim.classified",
    says=(
        "{victim}: {severity}[, certifica {certified_by}]",
        "{victim}: {severity}[, certified by {certified_by}]",
    ),
    lists={"severity": "valencia/severities"},
    subject=("victim",),
    value=("severity",),
    # While it is in doubt, a victim is alive and needs the most care.
    cautious={"severity": ["grave", "leve", "fallecido", "ileso"]},
    by={"service": "medical"},
)
class VictimClassified(Data, frozen=True):
    """All that a report says of a victim's health. `fallecido` counts only with the certifying doctor's call sign."""

    victim: Victim
    severity: Severity
    certified_by: CallSign | None = None


@kind(
    "victim.evacuated",
    says=(
        "{victim} deja el lugar[: {means}][, a {destination}]",
        "{victim} leaves the scene[: {means}][, to {destination}]",
    ),
    lists={"means": "valencia/evacuation_means"},
    subject=("victim",),
    clinical=("means", "destination"),
)
class VictimEvacuated(Data, frozen=True):
    """The victim has left, or has been discharged on scene."""

    victim: Victim
    means: Name
    destination: Name | None = None


@voids(VictimClassified)
def dead_only_when_certified(entry: Entry[VictimClassified], _: Ledger) -> str | None:
    return UNCERTIFIED if entry.data.severity == "fallecido" and not entry.data.certified_by else None


def severity_of(ledger: Ledger, victim: str) -> Severity | None:
    classified = ledger.decision(VictimClassified, victim)
    return classified.data.severity if classified else None


@view
def casualties(ledger: Ledger) -> dict[str, Any]:
    return {
        "casualties": {
            victim: {
                "severity": severity_of(ledger, victim),
                "evacuated": ledger.decision(VictimEvacuated, victim) is not None,
            }
            for victim in ledger.victims
        }
    }
