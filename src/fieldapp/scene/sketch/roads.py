"""The road across its width, and the part of it that an accident blocks."""

from dataclasses import dataclass

from fieldapp.packs import Pack
from fieldapp.scene.sketch.model import Lane, Road, Strip

LANES = {"motorway": 3, "conventional": 2}


def figure(pack: Pack, name: str) -> float:
    """The one number that the sketch takes from a limit."""
    limit = pack.limits[name]
    return next(float(number) for number in (limit.value, limit.min, limit.max, 0) if number is not None)


@dataclass(frozen=True)
class Blockage:
    """Distances across the road. Traffic passes to the left of `edge` if `side` is 1, else to its right."""

    width: float
    centre: float
    edge: float
    side: int


def blockage(pack: Pack, road: Road, lane: Lane) -> Blockage:
    """`frontend/src/scene/sketch/geometry.ts` has its twin."""
    step = figure(pack, "sketch_lane_width")
    width = LANES[road] * step
    if lane == "right":
        return Blockage(width, step / 2, step, 1)
    if lane == "all":
        return Blockage(width, width / 2, width, 1)
    # A wreck in the centre closes the left lane too, so that nobody works between two streams of traffic.
    edge = {"centre": step, "left": width - step, "median": width + figure(pack, "sketch_shoulder_width")}
    return Blockage(width, edge[lane] + step / 2, edge[lane], -1)


def strips(pack: Pack, road: Road) -> list[Strip]:
    step, shoulder = figure(pack, "sketch_lane_width"), figure(pack, "sketch_shoulder_width")
    flows = [1, 1, 1] if road == "motorway" else [1, -1]
    width = len(flows) * step
    across = [
        Strip("shoulder", -shoulder, 0),
        *(Strip("lane", n * step, (n + 1) * step, flow) for n, flow in enumerate(flows)),
        Strip("shoulder", width, width + shoulder),
    ]
    if road == "motorway":
        start = width + shoulder
        across.append(Strip("median", start, start + figure(pack, "sketch_median_width")))
    return across
