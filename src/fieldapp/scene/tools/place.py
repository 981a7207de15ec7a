"""A place as people type it, in the forms that it is passed on in."""

from msgspec.structs import asdict

from fieldapp.packs import Rulebook
from fieldapp.scene.places import Forms, Place, PlaceError, forms_of, read_place
from fieldapp.scene.toolbox import Query, ToolError, tool


class PlaceQuery(Query, frozen=True, kw_only=True):
    text: str


class PlaceAnswer(Place, frozen=True, kw_only=True, omit_defaults=True):
    forms: Forms | None = None
    cite: str


@tool("place")
def place(query: PlaceQuery, rules: Rulebook) -> PlaceAnswer:
    """Read coordinates, UTM, MGRS, a map link, or a road and kilometre point."""
    try:
        found = read_place(query.text)
    except PlaceError as error:
        raise ToolError(f"Cannot read the place: {error}", candidates=error.candidates) from error
    if found.lat is None or found.lon is None:
        return PlaceAnswer(**asdict(found), cite="Punto kilométrico (p.k.)")
    return PlaceAnswer(**asdict(found), forms=forms_of(found.lat, found.lon), cite="WGS 84 (EPSG:4326)")
