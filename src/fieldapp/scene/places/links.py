"""`geo:` addresses and the links that Google Maps, Apple Maps, OpenStreetMap and Waze share."""

import re
from urllib.parse import unquote

from fieldapp.scene.places.degrees import read_degrees
from fieldapp.scene.places.model import Place, PlaceError

LINK = re.compile(
    r"(?:\bgeo: ?|\b(?:https?|maps|waze|comgooglemaps)://|\b[a-z]+\.[a-z]{2,7}/)(?:, |[^ ])+", re.I | re.A
)
_SHORT = re.compile(
    r"goo\.gl/|g\.co/|share\.google/|osm\.org/go/|waze\.com/ul/h|maps\.apple(?:\.com)?/p/|bit\.ly/"
)
_N = r"([-+]?[0-9]+(?:\.[0-9]+)?)"
_PAIR = rf"{_N}[, ]+{_N}(?![0-9.°])"
# Most trusted first. A link often holds both a pin and the centre of the view, which can be far apart.
_PINS = (
    rf"^.*!3d{_N}!4d{_N}",
    rf"[?&]mlat={_N}.*&mlon={_N}",
    rf"[?&](?:destination|daddr|to)=(?:ll\.)?{_PAIR}",
    rf"[?&](?:q|query|coordinate|latlng)=(?:loc: ?)?{_PAIR}",
    rf"/(?:place|search|dir/[^@]*)/{_PAIR}/?(?:$|[@?]|data)",
    rf"^geo: ?(?!0,0\?){_PAIR}",
    rf"[?&]ll={_PAIR}",
)
_CENTRES = (
    rf"/@{_PAIR}",
    rf"[?&](?:center|sll)={_PAIR}",
    rf"map=[0-9.]+/{_N}/{_N}",
    rf"[?&]lat={_N}&lon={_N}",
)
_ROUTE = re.compile(r"/dir/|/directions|[?&](?:destination|daddr)=")


def _find(patterns: tuple[str, ...], link: str) -> tuple[float, float] | None:
    match = next(filter(None, (re.search(pattern, link) for pattern in patterns)), None)
    if match and (abs(float(match[1])) > 90 or abs(float(match[2])) > 180):
        raise PlaceError("out_of_range")
    return (float(match[1]), float(match[2])) if match else None


def read_link(link: str) -> Place:
    link = unquote(link).lower().replace("+", " ").rstrip(".,)>")
    if re.search(r";crs=(?!wgs84)", link):
        raise PlaceError("datum")
    pin = _find(_PINS, link)
    if not pin and (written := re.search(r"(?:/place/|/search/|[?&]q(?:uery)?=)([^/&]*°[^/&]*)", link)):
        pin = read_degrees(written[1].upper(), ask=False)
    if pin:
        accuracy = re.search(r";u=([0-9]{1,6}(?:\.[0-9]+)?)", link)
        return Place(lat=pin[0], lon=pin[1], accuracy_m=float(accuracy[1]) if accuracy else None)
    if not _ROUTE.search(link) and (centre := _find(_CENTRES, link)):
        return Place(lat=centre[0], lon=centre[1], view_centre=True)
    raise PlaceError("short_link" if _SHORT.search(link) else "link_without_place")
