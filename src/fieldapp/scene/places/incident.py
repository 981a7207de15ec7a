"""Where an incident is, by its log."""

from collections.abc import Callable

from fieldapp.scene.features.place import PlaceLocated
from fieldapp.scene.ledger import Ledger
from fieldapp.scene.places.model import Place, PlaceError
from fieldapp.scene.places.reader import combined, point_in, road_in
from fieldapp.scene.summary import opening_place, place_text


def _if_clear(read: Callable[[str], Place | None], text: str | None) -> Place | None:
    try:
        return read(text or "")
    except PlaceError:
        return None


def place_of(ledger: Ledger) -> Place:
    """The incident's road and kilometre point, and its coordinates. What is unknown or ambiguous is None."""
    text = place_text(ledger)
    if located := ledger.decision(PlaceLocated):
        fix = located.data
        point: Place | None = Place(
            lat=fix.lat, lon=fix.lon, accuracy_m=fix.accuracy_m, view_centre=fix.view_centre
        )
    else:
        point = _if_clear(point_in, text) or _if_clear(point_in, opening_place(ledger))
    return combined(point, _if_clear(road_in, text))
