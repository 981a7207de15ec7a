"""The 14 sketches of Annex IV and their variants, computed from a pack's figures."""

from itertools import product
from typing import get_args

from msgspec.structs import asdict

from fieldapp.packs import Pack, Row, decide
from fieldapp.scene.sketch.marking import cones, warnings
from fieldapp.scene.sketch.model import Lane, Layout, Piece, Road, Situation
from fieldapp.scene.sketch.roads import strips
from fieldapp.scene.sketch.site import HOT, WARM, Site, reach, size_of, suggested
from fieldapp.scene.sketch.vehicles import responders, wrecks


def annex_row(pack: Pack, situation: Situation) -> Row | None:
    """The annex's entry. A two-way road has none for a centre lane or a median."""
    return decide(pack.tables["sketch_number"], asdict(situation))


def _points(site: Site) -> list[Piece]:
    """The working points go on the side away from the traffic; the helicopter, off the road."""
    road, hot, warm = site.blocked, site.figure(HOT), site.figure(WARM)
    y = road.centre - road.side * (hot + warm) / 2
    clear = site.figure("landing_radius") + site.figure("sketch_shoulder_width") + warm
    return [
        suggested("1", "base", -2, y),
        suggested("1", "scrap", 2, y),
        suggested("1", "nest", warm + 1, site.off_road(4 if site.situation.lane == "median" else 2)),
        suggested("1", "landing", 0, -clear),
    ]


def layout_for(pack: Pack, situation: Situation) -> Layout | None:
    row = annex_row(pack, situation)
    if row is None:
        return None
    site = Site(pack, situation)
    parked, spare = responders(site)
    ends = [
        piece.x_m + sign * reach(pack, piece.kind, piece.angle_deg)[0]
        for piece in parked + spare
        for sign in (-1, 1)
    ]
    tail, head = round(min(ends) - 2), round(max(*ends, site.figure(WARM)) + 2)
    rows = cones(site, tail, head)
    zone_end = max(-x for piece in rows for x, _ in piece.spots())
    items = [*wrecks(site), *parked]
    if situation.traffic_police:
        items += [
            suggested("1", "agent", tail + 2, site.off_road(0.5)),
            suggested("2", "agent", site.figure(HOT) + 2, site.off_road(0.5)),
        ]
    return Layout(
        sketch=f"{row.then['number']}.{'b' if situation.traffic_police else 'a'}",
        situation=situation,
        strips=strips(pack, situation.road),
        centre_y_m=site.blocked.centre,
        items=items + rows + warnings(site, zone_end),
        extras=spare + _points(site),
    )


def all_layouts(pack: Pack) -> list[Layout]:
    choices = product(get_args(Road), get_args(Lane), (False, True), (False, True))
    return [layout for choice in choices if (layout := layout_for(pack, Situation(*choice)))]


def figures_of(pack: Pack) -> dict[str, list[float | None]]:
    """All that the layouts take from a pack: a device compares it with its own to see if they hold."""
    names = [name for name in pack.limits if name.startswith("sketch_")] + [HOT, WARM, "landing_radius"]
    limits = {name: pack.limits[name] for name in names}
    return {name: [limit.value, limit.min, limit.max] for name, limit in limits.items()} | {
        item.id: [*size_of(pack, item.id)] for item in pack.lists["sketch_kinds"].items
    }
