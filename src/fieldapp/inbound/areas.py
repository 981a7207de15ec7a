"""The areas of a CAP alert. Points are (latitude, longitude), and edges run straight in those degrees."""

import math
from itertools import pairwise

from msgspec import Struct

Point = tuple[float, float]
_EARTH_KM = 6371.0088


def _distance_km(one: Point, other: Point) -> float:
    (lat1, lon1), (lat2, lon2) = map(math.radians, one), map(math.radians, other)
    half = (
        math.sin((lat2 - lat1) / 2) ** 2 + math.cos(lat1) * math.cos(lat2) * math.sin((lon2 - lon1) / 2) ** 2
    )
    return 2 * _EARTH_KM * math.asin(min(1, math.sqrt(half)))


def _encloses(ring: list[Point], point: Point) -> bool:
    """A ray to the east crosses the ring an odd number of times."""
    lat, lon = point
    crossings = sum(
        (lat1 > lat) != (lat2 > lat) and lon < lon1 + (lat - lat1) * (lon2 - lon1) / (lat2 - lat1)
        for (lat1, lon1), (lat2, lon2) in pairwise([*ring, ring[0]])
    )
    return crossings % 2 == 1


class Circle(Struct, frozen=True):
    centre: Point
    radius_km: float


class Area(Struct, frozen=True):
    """One that is given only by a geocode has no shape, and contains no point."""

    description: str
    polygons: list[list[Point]] = []
    circles: list[Circle] = []

    def contains(self, point: Point) -> bool:
        return any(_encloses(ring, point) for ring in self.polygons) or any(
            _distance_km(circle.centre, point) <= circle.radius_km for circle in self.circles
        )

    def around(self) -> Circle | None:
        """Its first circle, or else one around its first polygon."""
        if self.circles or not self.polygons:
            return next(iter(self.circles), None)
        ring = self.polygons[0]
        lats, lons = zip(*ring, strict=True)
        centre = round((min(lats) + max(lats)) / 2, 7), round((min(lons) + max(lons)) / 2, 7)
        return Circle(centre, max(_distance_km(centre, corner) for corner in ring))
