"""Cutting, and moving the victim out (Valencia §8.3, §8.4)."""

from typing import Literal

from fieldapp.scene.events import Data, EventId, Name, Victim
from fieldapp.scene.features.arrival import TASK_CAUTION, TASK_WORDS, TaskResult
from fieldapp.scene.kinds import kind


@kind(
    "cut.warned",
    says=("Aviso junto a {victim}: {operation}", "Warning next to {victim}: {operation}"),
    lists={"operation": "valencia/tool_operations"},
)
class CutWarned(Data, frozen=True):
    """A rescue tool is about to be used. Whoever treats the victim is told first, and can call STOP."""

    victim: Victim
    operation: Name


@kind("cut.heard", says=("Enterado: {warning}", "Heard: {warning}"))
class CutHeard(Data, frozen=True):
    """The medical crew has seen a warning."""

    warning: EventId


@kind(
    "extraction.checked",
    says=("{victim}, {item}: {result}", "{victim}, {item}: {result}"),
    words={"result": TASK_WORDS},
    lists={"item": "valencia/extraction_checks"},
    subject=("victim", "item"),
    cautious=TASK_CAUTION,
)
class ExtractionChecked(Data, frozen=True):
    """A preparation is made, or one of the five positions is taken."""

    victim: Victim
    item: Name
    result: TaskResult


@kind(
    "move.called",
    says=("{victim}: «{call}»", "{victim}: “{call}”"),
    lists={"call": "valencia/extraction_calls"},
)
class MoveCalled(Data, frozen=True):
    """Preparados, Tensión or Ya, from whoever holds the head. After a STOP the calls start again."""

    victim: Victim
    call: Literal["ready", "tension", "go"]
