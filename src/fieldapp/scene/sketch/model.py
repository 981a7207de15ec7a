"""A sketch as data.

`x_m` runs along the road in the responders' direction of travel, from the wreck: upstream is negative.
`y_m` runs to the left, from the carriageway's right edge line. Angles turn left from the road's axis.
"""

from typing import Literal

from msgspec import Struct

Road = Literal["motorway", "conventional"]
Lane = Literal["right", "centre", "left", "all", "median"]
Sign = Literal["P-50", "R-305", "R-301", "P-17a", "P-17b"]
Thing = Literal[
    "wreck", "fire_engine", "ambulance", "patrol", "maintenance", "cone", "triangle", "sign",
    "firefighter", "agent", "base", "scrap", "nest", "landing",
]  # fmt: skip


class Situation(Struct, frozen=True):
    """What decides the sketch."""

    road: Road
    lane: Lane
    traffic_police: bool = False
    impassable: bool = False


class Piece(Struct, frozen=True, omit_defaults=True):
    """Something that stands on the scene. `row` holds the offsets of others like it, set out with it.

    `basis` says whose its distance from the wreck is: the plan's, a suggestion of ours, or the log's.
    """

    id: str
    kind: Thing
    x_m: float
    y_m: float
    angle_deg: float
    basis: Literal["plan", "ours", "log"]
    sign: Sign | None = None
    row: tuple[tuple[float, float], ...] = ()
    optional: bool = False

    def spots(self) -> list[tuple[float, float]]:
        return [(round(self.x_m + dx, 2), round(self.y_m + dy, 2)) for dx, dy in ((0, 0), *self.row)]


class Strip(Struct, frozen=True):
    """A band along the road. Traffic flows towards +x (1), towards -x (-1), or not at all (0)."""

    kind: Literal["lane", "shoulder", "median"]
    from_m: float
    to_m: float
    flow: int = 0


class Layout(Struct, frozen=True):
    """One sketch. `extras` are suggested places for what only some incidents need."""

    sketch: str
    situation: Situation
    strips: list[Strip]
    centre_y_m: float
    items: list[Piece]
    extras: list[Piece]
