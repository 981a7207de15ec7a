"""The final actions, and reopening the road (Valencia §8.5)."""

from typing import Annotated, Literal

from msgspec import Meta

from fieldapp.scene.events import Data, Name
from fieldapp.scene.features.arrival import TASK_CAUTION, TASK_WORDS, TaskResult
from fieldapp.scene.features.call import Count
from fieldapp.scene.kinds import kind


@kind(
    "final.checked",
    says=("{item}: {result}", "{item}: {result}"),
    words={"result": TASK_WORDS},
    lists={"item": "valencia/final_tasks"},
    subject=("item",),
    cautious=TASK_CAUTION,
)
class FinalChecked(Data, frozen=True):
    """A final action. `na` settles only a task that the pack lets be waived."""

    item: Name
    result: TaskResult


@kind(
    "material.counted",
    says=("Material usado, {item}: {count}", "Material used, {item}: {count}"),
    lists={"item": "valencia/used_material"},
    subject=("item",),
    cautious={"count": "max"},
    # Airways and collars used tell how the victims were.
    clinical=True,
)
class MaterialCounted(Data, frozen=True):
    """How many of an item the medical service must restock or return."""

    item: Name
    count: Count


@kind(
    "road.reopened",
    says=(
        "Circulación restablecida[: {flow}][. Faltaba: {unmet}]",
        "Road reopened[: {flow}][. Still open: {unmet}]",
    ),
    words={
        "flow": {
            "free": ("tráfico fluido", "flowing freely"),
            "slow": ("tráfico lento", "slow traffic"),
            "queues": ("con retenciones", "with queues"),
        }
    },
    lists={"unmet": "valencia/reopening"},
    by={"service": "traffic"},
)
class RoadReopened(Data, frozen=True):
    """The traffic police reopen the road. `unmet` lists the preconditions that its author saw open."""

    flow: Literal["free", "slow", "queues"] | None = None
    unmet: Annotated[list[Name], Meta(max_length=100)] = []
