"""Setting or correcting where the incident is. `fieldapp.scene.places.place_of` reads these."""

from typing import Annotated

from msgspec import Meta

from fieldapp.scene.events import Data, Words
from fieldapp.scene.kinds import kind


@kind("place.described", says=("Lugar: {text}", "Place: {text}"), subject=())
class PlaceDescribed(Data, frozen=True):
    """The place in words, instead of the opening's. It is read as the `place` tool reads it, and never refused."""

    text: Words


@kind(
    "place.located",
    says=(
        "Coordenadas: latitud {lat}, longitud {lon}[ (±{accuracy_m} m)][ ({view_centre})]",
        "Coordinates: latitude {lat}, longitude {lon}[ (±{accuracy_m} m)][ ({view_centre})]",
    ),
    words={"view_centre": {True: ("centro de un mapa", "centre of a map"), False: ("", "")}},
    subject=(),
    value=("lat", "lon"),
)
class PlaceLocated(Data, frozen=True):
    """The incident's WGS84 coordinates, typed or from a GPS fix. They outrank any in the place's text."""

    lat: Annotated[float, Meta(ge=-90, le=90)]
    lon: Annotated[float, Meta(ge=-180, le=180)]
    accuracy_m: Annotated[float, Meta(ge=0, le=10_000_000)] | None = None
    view_centre: bool = False
