"""Where on the earth each placed item stands. `frontend/src/scene/sketch/positions.ts` is the twin."""

import math

from msgspec import Struct

from fieldapp.scene.ledger import Ledger
from fieldapp.scene.places.incident import place_of
from fieldapp.scene.sketch.events import SketchChosen, SketchOriented
from fieldapp.scene.sketch.model import Sign, Thing
from fieldapp.scene.sketch.rules import MAIN_WRECK, centre_y, standing

Point = tuple[float, float]


class Position(Struct, frozen=True):
    """`fixed` is true for an item's own fix; the others are worked out as if the road ran straight."""

    item: str
    kind: Thing
    sign: Sign | None
    lat: float
    lon: float
    fixed: bool
    accuracy_m: float | None


def offset(start: Point, bearing_deg: float, ahead: float, left: float) -> Point:
    if not (ahead or left):
        return start
    # Imported here, as it is slow to load.
    from pygeodesy.ellipsoidalVincenty import LatLon  # type: ignore[import-untyped]

    course = (bearing_deg - math.degrees(math.atan2(left, ahead))) % 360
    end = LatLon(*start).destination(math.hypot(ahead, left), course)
    return round(end.lat, 7), round(end.lon, 7)


def scene_centre(ledger: Ledger) -> Point | None:
    """The centre of the zones: the wreck's own fix, or else the incident's coordinates."""
    wreck, place = standing(ledger).get(MAIN_WRECK), place_of(ledger)
    if wreck and wreck.fix:
        return wreck.fix.lat, wreck.fix.lon
    return None if place.lat is None or place.lon is None else (place.lat, place.lon)


def positions(ledger: Ledger) -> list[Position]:
    """One for each vehicle, cone, sign and point whose position is known. A row's go as `ID`, `ID.1`…

    An item with no fix needs the scene's centre and the road's bearing, and is left out without them.
    """
    chosen, oriented = ledger.decision(SketchChosen), ledger.decision(SketchOriented)
    scene, centre = standing(ledger), scene_centre(ledger)
    middle = centre_y(ledger.rules["valencia"], chosen.data, scene) if chosen else 0
    found = []
    for it in scene.values():
        start, x, y = ((it.fix.lat, it.fix.lon), 0.0, 0.0) if it.fix else (centre, it.x_m, it.y_m - middle)
        for n, (dx, dy) in enumerate(((0, 0), *it.row)):
            if start is None or (oriented is None and (x + dx or y + dy)):
                continue
            lat, lon = offset(start, oriented.data.bearing_deg if oriented else 0, x + dx, y + dy)
            fix, item = (None, f"{it.item}.{n}") if n else (it.fix, it.item)
            found.append(
                Position(item, it.kind, it.sign, lat, lon, bool(fix), fix.accuracy_m if fix else None)
            )
    return found
