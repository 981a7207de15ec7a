"""The warning level of a weather reading under the Basque procedure PE-005."""

from collections.abc import Mapping
from typing import Any, Literal

import msgspec
from msgspec import Struct

from fieldapp.packs import Item, Pack, Row, decide, holds
from fieldapp.packs.model import Bounds

PACK = "euskadi"
Level = Literal["green", "yellow", "orange", "red"]
WARNINGS: tuple[Level, ...] = ("yellow", "orange", "red")


class Scale(Struct):
    """The edge at which each level starts, and the row of the pack that gave them."""

    edges: dict[Level, Bounds]
    row: Row | None = None

    def level(self, value: float) -> Level:
        reached = [level for level, edge in self.edges.items() if holds({"value": edge}, {"value": value})]
        return reached[-1] if reached else "green"

    @property
    def red_unknown(self) -> bool:
        return "orange" in self.edges and "red" not in self.edges


def gauge_scale(gauge: Item) -> Scale:
    metres = zip(WARNINGS, gauge.facts.get("levels", []), strict=False)
    return Scale({level: Bounds(gte=height) for level, height in metres})


def scale_of(pack: Pack, hazard: Item, facts: Mapping[str, Any]) -> Scale:
    """It has no edges where the procedure gives none."""
    table = pack.tables.get(f"weather_{hazard.id}")
    row = decide(table, facts) if table else None
    then = row.then if row else {}
    return Scale({level: msgspec.convert(then[level], Bounds) for level in WARNINGS if level in then}, row)


def at_level(pack: Pack, list_id: str, level: Level) -> list[Item]:
    return [item for item in pack.lists[list_id].items if level in item.facts.get("levels", [])]


def concerned(pack: Pack, list_id: str, hazard: Item, level: Level) -> list[Item]:
    items = pack.lists[list_id].items if level != "green" else []
    return [item for item in items if hazard.group in item.facts.get("families", [])]
