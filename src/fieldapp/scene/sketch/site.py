"""The measures that every part of one layout shares."""

import math
from dataclasses import dataclass
from functools import cached_property

from fieldapp.packs import Pack
from fieldapp.scene.sketch.model import Piece, Situation, Thing
from fieldapp.scene.sketch.roads import Blockage, blockage, figure

HOT, WARM = "hot_zone", "warm_zone"


def size_of(pack: Pack, kind: str) -> tuple[float, float]:
    """Length and width. Whatever is not a vehicle is a point."""
    item = pack.lists["sketch_kinds"].item(kind)
    facts = item.facts if item else {}
    return facts.get("length_m", 0), facts.get("width_m", 0)


def reach(pack: Pack, kind: str, angle_deg: float) -> tuple[float, float]:
    """How far a vehicle reaches from its centre, along the road and across it."""
    length, width = size_of(pack, kind)
    cos, sin = abs(math.cos(math.radians(angle_deg))), abs(math.sin(math.radians(angle_deg)))
    return (length * cos + width * sin) / 2, (length * sin + width * cos) / 2


def distance_to(pack: Pack, kind: str, x: float, y: float, angle_deg: float) -> float:
    """From the origin to the nearest part of something that stands at (x, y)."""
    length, width = size_of(pack, kind)
    cos, sin = math.cos(math.radians(angle_deg)), math.sin(math.radians(angle_deg))
    return math.hypot(max(0, abs(x * cos + y * sin) - length / 2), max(0, abs(y * cos - x * sin) - width / 2))


def suggested(name: str, kind: Thing, x: float, y: float, angle: float = 0) -> Piece:
    return Piece(f"{kind}-{name}", kind, round(x, 1), round(y, 1), angle, "ours")


@dataclass(frozen=True)
class Site:
    pack: Pack
    situation: Situation

    def figure(self, name: str) -> float:
        return figure(self.pack, name)

    @cached_property
    def blocked(self) -> Blockage:
        return blockage(self.pack, self.situation.road, self.situation.lane)

    @property
    def two_way(self) -> bool:
        return self.situation.road == "conventional"

    @property
    def kerb(self) -> float:
        """The edge line on the closed side."""
        return 0 if self.blocked.side == 1 else self.blocked.width

    def off_road(self, shoulders: float) -> float:
        """So many shoulder widths outside the edge line on the closed side."""
        return self.kerb - self.blocked.side * shoulders * self.figure("sketch_shoulder_width")
