"""What 112 was told, who is sent, and the radio group (Valencia §8.1)."""

from typing import Annotated, Literal

from msgspec import Meta

from fieldapp.scene.events import Data, Name, Service, Words
from fieldapp.scene.kinds import kind

Count = Annotated[int, Meta(ge=0, le=10_000)]
Injuries = Literal["none", "slight", "serious", "fatal"]

SERVICE_WORDS = {
    "fire": ("Bomberos", "Fire"),
    "traffic": ("Tráfico", "Traffic police"),
    "medical": ("Sanitarios", "Medical"),
    "water": ("Rescate acuático", "Water rescue"),
    "other": ("Otro servicio", "Other service"),
}


@kind(
    "accident.counted",
    says=("{question}: {count}", "{question}: {count}"),
    lists={"question": "valencia/call_questions"},
    subject=("question",),
    cautious={"count": "max"},
)
class AccidentCounted(Data, frozen=True):
    """A figure of the accident, as 112 was told it or as a crew on scene corrects it."""

    question: Name
    count: Count


@kind(
    "accident.described",
    says=("{question}: {answer}", "{question}: {answer}"),
    lists={"question": "valencia/call_questions", "answer": "valencia/call_answers"},
    subject=("question",),
    cautious={"answer": ["yes", "both", "blocked", "obstructed"]},
)
class AccidentDescribed(Data, frozen=True):
    """The answer to one of 112's questions, from the caller or from a crew on scene."""

    question: Name
    answer: Name


@kind(
    "accident.graded",
    says=("Gravedad avisada: {injuries}", "Reported severity: {injuries}"),
    lists={"injuries": "valencia/call_answers"},
    subject=(),
    cautious={"injuries": ["fatal", "serious", "slight", "none"]},
    clinical=True,
)
class AccidentGraded(Data, frozen=True):
    """How bad the caller says the injuries are. It decides the dispatch, and classifies nobody."""

    injuries: Injuries


@kind(
    "service.dispatched",
    says=("Movilizado: {service}[ ({units})]", "Dispatched: {service}[ ({units})]"),
    words={"service": SERVICE_WORDS},
)
class ServiceDispatched(Data, frozen=True):
    """A service is sent. `units` is what the plan indicated at that moment."""

    service: Service
    units: Words | None = None


@kind("radio.tuned", says=("En el grupo de radio {group}", "On radio group {group}"))
class RadioTuned(Data, frozen=True):
    """The author's crew is on the joint radio group."""

    group: Name
