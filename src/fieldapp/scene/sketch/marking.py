"""What warns the traffic: cones, triangles, signs and the people who signal (§8.2.4)."""

import math

from msgspec.structs import replace

from fieldapp.scene.sketch.model import Piece, Sign, Thing
from fieldapp.scene.sketch.site import Site, suggested

Point = tuple[float, float]


def _cones(name: str, start: Point, end: Point, gap: float) -> Piece:
    count = max(1, math.ceil(math.dist(start, end) / gap))
    dx, dy = (end[0] - start[0]) / count, (end[1] - start[1]) / count
    row = tuple((round(n * dx, 1), round(n * dy, 1)) for n in range(1, count + 1))
    return replace(suggested(name, "cone", *start), row=row)


def cones(site: Site, tail: float, head: float) -> list[Piece]:
    """Rows around the work area, which runs from `tail` to `head`."""
    road, gap = site.blocked, site.figure("sketch_cone_gap")
    if site.situation.lane == "all":
        ends = (("near", tail), ("far", head))
        return [_cones(name, (x, 0), (x, road.width), gap / 2) for name, x in ends]
    if site.situation.lane == "median":
        return [_cones("side", (head, road.edge - 0.5), (tail, road.edge - 0.5), gap)]
    taper = site.figure(f"sketch_taper_{site.situation.road}")
    rows = [
        _cones("near", (tail, road.edge), (tail - taper, site.kerb), gap),
        _cones("side", (head, road.edge), (tail + gap, road.edge), gap),
    ]
    if site.two_way:
        rows.append(_cones("far", (head + 2, road.edge), (head + taper, site.kerb), gap))
    return rows


def _at_plan_distance(name: str, kind: Thing, x: float, y: float) -> Piece:
    return replace(suggested(name, kind, x, y), basis="plan")


def _signs(site: Site, end: str, direction: int, zone_end: float) -> list[Piece]:
    """The series that one stream of traffic meets, on both sides, spread evenly up to the cones."""
    width, verge = site.blocked.width, site.figure("sketch_shoulder_width") + 1
    y, across = (-verge, width + 2 * verge) if direction < 0 else (width + verge, -width - 2 * verge)
    series: list[Sign] = ["P-50", "R-305", "R-301"]
    if site.situation.lane not in ("all", "median"):
        series.append("P-17a" if site.blocked.side * direction < 0 else "P-17b")
    first = site.figure(f"sketch_first_sign_{site.situation.road}")
    gap = max(5, (first - max(zone_end, site.figure("sketch_triangle") + 5)) // 15 * 5)
    return [
        replace(
            suggested(f"{end}-{n + 1}", "sign", direction * (first - n * gap), y),
            sign=sign,
            row=((0, across),),
            basis="ours" if n else "plan",
        )
        for n, sign in enumerate(series)
    ]


def warnings(site: Site, zone_end: float) -> list[Piece]:
    """Everything that stands ahead of the cones, at each end from which traffic comes."""
    road, shoulder = site.blocked, site.figure("sketch_shoulder_width")
    ends = [("near", -1), ("far", 1)] if site.two_way else [("near", -1)]
    pieces = []
    for end, direction in ends:
        # Each stream is warned from its own right, except where a motorway's left side is the closed one.
        left = direction > 0 or (not site.two_way and road.side < 0)
        line, outwards = (road.width, 1) if left else (0, -1)
        x = direction * site.figure("sketch_triangle")
        triangle = _at_plan_distance(end, "triangle", x, line)
        signs = _signs(site, end, direction, zone_end)
        if site.situation.traffic_police:
            pieces += [replace(triangle, optional=True), *signs]
            continue
        signaller = _at_plan_distance(end, "firefighter", x, line + outwards * (shoulder + 0.5))
        danger = replace(signs[0], row=(), y_m=line + outwards * (shoulder + 1), optional=True)
        pieces += [signaller, triangle, danger]
        if site.two_way:
            pieces.append(replace(suggested(f"{end}-sign", "cone", danger.x_m, line), optional=True))
    return pieces
