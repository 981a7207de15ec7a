"""The event kinds of the sketch and of closing the road."""

from typing import Annotated, Literal

from msgspec import Meta

from fieldapp.scene.events import Data, EventId, Name, Words
from fieldapp.scene.kinds import kind
from fieldapp.scene.sketch.model import Lane, Road, Sign, Thing

Metres = Annotated[float, Meta(ge=-10_000, le=10_000)]


@kind(
    "sketch.chosen",
    says=(
        "Croquis: {road}, {lane}, {traffic_police}[, {impassable}]",
        "Sketch: {road}, {lane}, {traffic_police}[, {impassable}]",
    ),
    words={
        "road": {"motorway": ("autovía", "motorway"), "conventional": ("doble sentido", "two-way road")},
        "lane": {
            "right": ("carril derecho", "right lane"),
            "centre": ("carril central", "centre lane"),
            "left": ("carril izquierdo", "left lane"),
            "all": ("todos los carriles", "all lanes"),
            "median": ("mediana", "median"),
        },
        "traffic_police": {
            True: ("con Tráfico", "with the traffic police"),
            False: ("sin Tráfico", "without the traffic police"),
        },
        "impassable": {True: ("sin paso", "no way past"), False: ("", "")},
    },
    subject=(),
)
class SketchChosen(Data, frozen=True):
    """The road and what the wreck blocks. `impassable` is for when responders cannot drive past it."""

    road: Road
    lane: Lane
    traffic_police: bool = False
    impassable: bool = False


class Fix(Data, frozen=True):
    """A position by the author's GPS or, with no accuracy, by a tap on the map."""

    lat: Annotated[float, Meta(ge=-90, le=90)]
    lon: Annotated[float, Meta(ge=-180, le=180)]
    accuracy_m: Annotated[float, Meta(ge=0)] | None = None


@kind(
    "sketch.placed",
    says=("{removed}: {kind}[ {sign}], a {x_m} m", "{removed}: {kind}[ {sign}], at {x_m} m"),
    words={"removed": {False: ("Se coloca", "Placed"), True: ("Se retira", "Removed")}},
    lists={"kind": "valencia/sketch_kinds"},
    subject=("item",),
    value=("kind", "x_m", "y_m", "angle_deg", "removed"),
)
class SketchPlaced(Data, frozen=True):
    """Where something really stands, or that it was taken away.

    `x_m` runs along the road from the wreck, upstream negative; `y_m` to the left of the right edge line.
    The items `fire_engine-1` and `wreck-1` are the first engine and the main wreck. `row` holds the offsets of
    others like it. `traffic_police` and `impassable` say how things stood then; by default, as the sketch says.
    """

    item: Name
    kind: Thing
    x_m: Metres
    y_m: Metres
    angle_deg: Annotated[float, Meta(ge=-360, le=360)] = 0
    sign: Sign | None = None
    row: Annotated[tuple[tuple[Metres, Metres], ...], Meta(max_length=200)] = ()
    removed: bool = False
    traffic_police: bool | None = None
    impassable: bool | None = None
    fix: Fix | None = None


@kind(
    "sketch.oriented",
    says=("Rumbo de la vía: {bearing_deg}°", "Bearing of the road: {bearing_deg}°"),
    subject=(),
)
class SketchOriented(Data, frozen=True):
    """The direction of the sketch's x axis, clockwise from true north, so that exports can map its items."""

    bearing_deg: Annotated[float, Meta(ge=0, lt=360)]


@kind(
    "closure.set",
    says=("{closed}[, {grounds}]", "{closed}[, {grounds}]"),
    words={
        "closed": {
            True: ("Corte total de la calzada", "Road closed to all traffic"),
            False: ("Se levanta el corte total", "Total closure lifted"),
        },
        "grounds": {
            "authorised": ("autorizado por Tráfico", "authorised by the traffic police"),
            "grave_risk": ("por riesgo concreto y grave", "for a concrete, grave risk"),
        },
    },
    subject=(),
    value=("closed",),
    cautious={"closed": [False, True]},
)
class ClosureSet(Data, frozen=True):
    """Whether all traffic is stopped. In doubt it is taken to be moving, since people step out on this word."""

    closed: bool
    grounds: Literal["authorised", "grave_risk"] | None = None


@kind(
    "detour.set",
    says=("{active}[: {route}]", "{active}[: {route}]"),
    words={
        "active": {
            True: ("Desvío establecido", "Detour in place"),
            False: ("Desvío retirado", "Detour lifted"),
        }
    },
    subject=(),
    value=("active",),
    by={"service": "traffic"},
)
class DetourSet(Data, frozen=True):
    """Traffic is sent by another road during a long closure."""

    active: bool
    route: Words | None = None


@kind("closure.reported", says=("COTA informado: {event}", "COTA told: {event}"), subject=("event",))
class ClosureReported(Data, frozen=True):
    """The traffic operations centre (COTA) was told of a closure or of a detour."""

    event: EventId
