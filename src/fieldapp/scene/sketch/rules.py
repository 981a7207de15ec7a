"""The rules that a placement can break. `frontend/src/scene/sketch/rules.ts` is the twin."""

import math
from collections.abc import Iterator

from fieldapp.packs import Pack
from fieldapp.scene.features.zones import ZonesSet
from fieldapp.scene.hooks import rule
from fieldapp.scene.ledger import Ledger
from fieldapp.scene.sketch.events import ClosureSet, SketchChosen, SketchPlaced
from fieldapp.scene.sketch.roads import blockage, figure
from fieldapp.scene.sketch.site import HOT, WARM, distance_to, reach

FIRST_ENGINE, MAIN_WRECK = "fire_engine-1", "wreck-1"
_RESPONDERS = ("fire_engine", "ambulance", "patrol")
# A finger on a screen is no finer than this, and it absorbs rounding that differs between the twins.
_SLACK_M = 0.26

_WORDS = {
    "upstream": ("§8.2.4.1", "Este vehículo va antes del accidente", "This vehicle belongs upstream of the wreck"),
    "parallel": ("§8.2.4.1", "Este vehículo va paralelo a la vía", "This vehicle belongs parallel to the road"),
    "oblique": ("§8.2.4.1", "Sin Tráfico, la primera autobomba va en oblicuo", "Without the traffic police, the first engine stands at an angle"),
    "angle": ("§8.2.4.1", "Autobomba demasiado cruzada", "Engine at too wide an angle"),
    "projects": ("§8.2.4.1", "La autobomba sobresale del accidente hacia el tráfico", "The engine reaches further into the traffic than the wreck"),
    "beyond": ("§8.2.4.1", "Sin Tráfico, las demás autobombas van pasado el accidente", "Without the traffic police, later engines stand beyond the wreck"),
    "between": ("§8.2.4.1", "Sin paso, va una autobomba en cada extremo y los demás entre las dos", "With no way past, an engine stands at each end and the rest between them"),
    "behind_patrol": ("§8.2.4.2", "Detrás de la patrulla solo puede ir conservación", "Only maintenance may stand behind the patrol car"),
    "triangle": ("§8.2.4.1", "El triángulo avisa demasiado tarde", "The triangle warns too late"),
    "signaller": ("§8.2.4.1", "El señalista avisa demasiado tarde", "The signaller warns too late"),
    "first_sign": ("§8.2.4.2", "La primera señal avisa demasiado tarde", "The first sign warns too late"),
    "hot_zone": ("§8.2.3", "Está dentro de la zona caliente", "It stands inside the hot zone"),
    "warm_zone": ("§8.2.3", "Este punto va en la zona templada", "This point belongs in the warm zone"),
    "cold_zone": ("§8.2.3", "Conservación va en la zona fría", "Maintenance belongs in the cold zone"),
    "landing_clear": ("§9.1", "La zona de aterrizaje no está despejada", "The landing area is not clear"),
    "landing_road": ("§9.1", "La zona de aterrizaje pisa la calzada sin el tráfico cortado", "The landing area reaches the road and the traffic is not stopped"),
}  # fmt: skip
RULES = {name: rule(f"sketch.{name}", es, en, f"Valencia {at}") for name, (at, es, en) in _WORDS.items()}


def standing(ledger: Ledger) -> dict[str, SketchPlaced]:
    """What is on the scene now, by item."""
    return {d.data.item: d.data for d in ledger.decisions(SketchPlaced) if not d.data.removed}


def radii(ledger: Ledger) -> tuple[float, float]:
    """Of the hot and warm zones: as set, or else as the pack offers them."""
    zones, pack = ledger.decision(ZonesSet), ledger.rules["valencia"]
    return (zones.data.hot_m, zones.data.warm_m) if zones else (figure(pack, HOT), figure(pack, WARM))


def centre_y(pack: Pack, sketch: SketchChosen, scene: dict[str, SketchPlaced]) -> float:
    """The zones follow the wreck, unless wrecks lie across the whole road."""
    wreck = scene.get(MAIN_WRECK)
    return wreck.y_m if wreck and sketch.lane != "all" else blockage(pack, sketch.road, sketch.lane).centre


def _vehicle(
    it: SketchPlaced, sketch: SketchChosen, scene: dict[str, SketchPlaced], pack: Pack
) -> Iterator[str]:
    police = sketch.traffic_police if it.traffic_police is None else it.traffic_police
    impassable = sketch.impassable if it.impassable is None else it.impassable
    road, engine, first = (
        blockage(pack, sketch.road, sketch.lane),
        it.kind == "fire_engine",
        it.item == FIRST_ENGINE,
    )
    tilt = min(abs(it.angle_deg) % 180, 180 - abs(it.angle_deg) % 180)
    straight = tilt <= figure(pack, "sketch_parallel_tolerance")
    # What came the other way on a two-way road is upstream for its own traffic.
    oncoming = sketch.road == "conventional" and it.x_m > 0 and it.y_m > road.width / 2

    if it.x_m >= 0 and not oncoming and (first or police or impassable or it.kind == "patrol"):
        yield "upstream"
    if engine and not police and (first or impassable):
        if first and straight:
            yield "oblique"
        if tilt > figure(pack, "sketch_oblique"):
            yield "angle"
        wreck = scene.get(MAIN_WRECK)
        outer = wreck.y_m + road.side * reach(pack, "wreck", wreck.angle_deg)[1] if wreck else road.edge
        out = road.side * (it.y_m - outer) + reach(pack, it.kind, it.angle_deg)[1]
        if sketch.lane != "all" and out > _SLACK_M:
            yield "projects"
    elif not straight:
        yield "parallel"
    if engine and not (first or police or impassable) and it.x_m <= 0:
        yield "beyond"
    if impassable and not first and it.kind != "patrol" and it.x_m < 0 and (lead := scene.get(FIRST_ENGINE)):
        rear = [o.x_m for o in scene.values() if o.kind == "fire_engine" and o.x_m < lead.x_m]
        if it.x_m > lead.x_m or (not engine and rear and it.x_m < min(rear)):
            yield "between"
    patrols = [o.x_m for o in scene.values() if o.kind == "patrol" and o.x_m < 0]
    if it.kind != "patrol" and patrols and it.x_m < min(patrols):
        yield "behind_patrol"


def _warning(
    it: SketchPlaced, sketch: SketchChosen, scene: dict[str, SketchPlaced], pack: Pack
) -> Iterator[str]:
    end = 1 if sketch.road == "conventional" and it.x_m > 0 else -1
    if it.kind != "sign":
        if end * it.x_m < figure(pack, "sketch_triangle"):
            yield "triangle" if it.kind == "triangle" else "signaller"
    # The series opens with the danger sign; the others are meant to stand nearer.
    elif it.sign in (None, "P-50"):
        farthest = max(end * o.x_m for o in (it, *scene.values()) if o.kind == "sign")
        if farthest < figure(pack, f"sketch_first_sign_{sketch.road}"):
            yield "first_sign"


def breaches(it: SketchPlaced, sketch: SketchChosen, ledger: Ledger) -> Iterator[str]:
    """The keys of `RULES` that a placement breaks, among all else that stands on the scene."""
    pack = ledger.rules["valencia"]
    scene = standing(ledger) | {it.item: it}
    centre, (hot, warm) = centre_y(pack, sketch, scene), radii(ledger)
    distance = distance_to(pack, it.kind, it.x_m, it.y_m - centre, it.angle_deg)
    if it.kind in _RESPONDERS:
        yield from _vehicle(it, sketch, scene, pack)
    if it.kind in ("triangle", "firefighter", "sign"):
        yield from _warning(it, sketch, scene, pack)
    if it.kind in (*_RESPONDERS, "base", "scrap", "nest") and distance < hot - _SLACK_M:
        yield "hot_zone"
    if it.kind in ("base", "scrap") and distance > warm + _SLACK_M:
        yield "warm_zone"
    if it.kind == "maintenance" and distance < warm - _SLACK_M:
        yield "cold_zone"
    if it.kind == "landing":
        clear = figure(pack, "landing_radius") - _SLACK_M
        gaps = [
            distance_to(pack, o.kind, o.x_m + dx - it.x_m, o.y_m + dy - it.y_m, o.angle_deg)
            for o in scene.values()
            for dx, dy in ((0, 0), *o.row)
            if o.kind != "landing"
        ]
        if min([math.hypot(it.x_m, it.y_m - centre), *gaps]) < clear:
            yield "landing_clear"
        closure, width = ledger.decision(ClosureSet), blockage(pack, sketch.road, sketch.lane).width
        if -clear < it.y_m < width + clear and not (closure and closure.data.closed):
            yield "landing_road"
