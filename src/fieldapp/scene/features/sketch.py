"""The sketch and the road's closure in the fold (Valencia §8.2.1, §8.2.4)."""

from collections.abc import Iterator
from typing import Any

from fieldapp.scene.entries import Entry
from fieldapp.scene.hooks import deviates, rule, view
from fieldapp.scene.ledger import Ledger
from fieldapp.scene.sketch.events import ClosureSet, DetourSet, SketchChosen, SketchOriented, SketchPlaced
from fieldapp.scene.sketch.rules import RULES, breaches, standing

UNAUTHORISED = rule(
    "closure.unauthorised",
    "Corte total sin autorización de Tráfico ni riesgo concreto y grave",
    "Total closure with neither the traffic police's consent nor a concrete, grave risk",
    "Valencia §8.2.1",
)


@deviates(SketchPlaced)
def placed_by_the_rules(entry: Entry[SketchPlaced], ledger: Ledger) -> Iterator[str]:
    """Only where a thing stands now is judged: moving it puts the matter right."""
    sketch, decision = ledger.decision(SketchChosen), ledger.decision(SketchPlaced, entry.data.item)
    if sketch and decision and entry in decision.current and not entry.data.removed:
        yield from (RULES[name] for name in breaches(entry.data, sketch.data, ledger))


@deviates(ClosureSet)
def closed_with_grounds(entry: Entry[ClosureSet], _: Ledger) -> Iterator[str]:
    if entry.data.closed and not entry.data.grounds and entry.event.service != "traffic":
        yield UNAUTHORISED


@view
def sketch(ledger: Ledger) -> dict[str, Any]:
    chosen, oriented = ledger.decision(SketchChosen), ledger.decision(SketchOriented)
    closure, detour = ledger.decision(ClosureSet), ledger.decision(DetourSet)
    return {
        "sketch": {
            "road": chosen.data.road,
            "lane": chosen.data.lane,
            "traffic_police": chosen.data.traffic_police,
            "impassable": chosen.data.impassable,
            "bearing_deg": oriented.data.bearing_deg if oriented else None,
        }
        if chosen
        else None,
        "placed": {
            item: {"kind": it.kind, "x_m": it.x_m, "y_m": it.y_m, "angle_deg": it.angle_deg}
            for item, it in standing(ledger).items()
        },
        "closure": {
            "closed": bool(closure and closure.data.closed),
            "detour": bool(detour and detour.data.active),
        },
    }
