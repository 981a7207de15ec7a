"""Where the vehicles stand (§8.2.4.1)."""

from fieldapp.scene.sketch.model import Piece, Thing
from fieldapp.scene.sketch.site import HOT, WARM, Site, reach, suggested

# How the wrecks happen to lie in our drawings.
_SKEWED, _ACROSS = 15, 50


class _File:
    """Vehicles nose to tail, going away from the hot zone: upstream (-1) or beyond the wreck (1)."""

    def __init__(self, site: Site, direction: int) -> None:
        self.site, self.direction = site, direction
        self.end = site.figure(HOT) + 0.5

    def park(self, kind: Thing, name: str, y: float, angle: float = 0) -> Piece:
        half, _ = reach(self.site.pack, kind, angle)
        x = self.end + half
        self.end = x + half + self.site.figure("sketch_vehicle_gap")
        return suggested(name, kind, self.direction * x, y, angle)


def wrecks(site: Site) -> list[Piece]:
    road = site.blocked
    if site.situation.lane != "all":
        return [suggested("1", "wreck", 0, road.centre, _SKEWED)]
    return [suggested(str(n + 1), "wreck", 0, road.width * (1 + 2 * n) / 4, _ACROSS) for n in range(2)]


def _engine_line(site: Site) -> tuple[float, float]:
    """Where across the road a shielding engine stands, and its angle."""
    road, lane = site.blocked, site.situation.lane
    step = site.figure("sketch_lane_width")
    if site.situation.traffic_police:
        return (step / 2 if lane == "all" else road.centre), 0
    largest = site.pack.limits["sketch_oblique"].max or 0
    angle = road.side * min(site.figure("sketch_engine_angle"), largest)
    # With every lane closed, it still leaves the farthest one to other responders.
    outer = (
        road.width - step
        if lane == "all"
        else road.centre + road.side * reach(site.pack, "wreck", _SKEWED)[1]
    )
    return outer - road.side * (reach(site.pack, "fire_engine", angle)[1] + 0.1), angle


def responders(site: Site) -> tuple[list[Piece], list[Piece]]:
    """The vehicles of the sketch, and the place of a second engine if it has none."""
    situation = site.situation
    y, angle = _engine_line(site)
    aside = site.off_road(2.8 if situation.lane == "median" else 0.5)
    shield, beyond = _File(site, -1), _File(site, 1)
    parked = [shield.park("fire_engine", "1", y, angle)]
    if situation.impassable:
        parked += [shield.park("ambulance", "1", aside), shield.park("fire_engine", "2", y, angle)]
        spare = []
    else:
        others = _File(site, -1) if situation.traffic_police else beyond
        parked.append(others.park("ambulance", "1", aside))
        spare = [others.park("fire_engine", "2", aside)]
        if situation.traffic_police:
            shield.end = max(shield.end, others.end)
    if situation.traffic_police:
        parked.append(shield.park("patrol", "1", y))
        head_on = site.two_way and situation.lane == "left" and not situation.impassable
        file = beyond if head_on else shield
        file.end = max(file.end, site.figure(WARM) + 1)
        parked.append(file.park("maintenance", "1", y))
    return parked, spare
