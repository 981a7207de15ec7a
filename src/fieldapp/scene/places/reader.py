"""Read a place as people type or paste it. `frontend/src/scene/places/` is the twin of this package."""

import math
import re

from msgspec.structs import replace

from fieldapp.scene.places.degrees import read_degrees
from fieldapp.scene.places.grids import MGRS, read_mgrs, read_utm
from fieldapp.scene.places.links import LINK, read_link
from fieldapp.scene.places.model import Place, PlaceError
from fieldapp.scene.places.roads import read_road, without_road

_LONGEST = 2000
_LOOK_ALIKES = (
    ("[\u200b-\u200f\u202a-\u202e\u2066-\u2069\ufeff]", ""),
    ("[\x00-\x20\x7f-\xa0\u2000-\u200a\u2028\u2029\u202f\u3000]+", " "),
    ("[º˚ᵒ]", "°"),
    ("[’‘′´`ʼ]", "'"),
    ("[”“″]|''", '"'),
    ("[−‐‑‒–—]", "-"),
)


def _tidy(text: str) -> str:
    if len(text) > _LONGEST:
        raise PlaceError("too_long")
    for pattern, plain in _LOOK_ALIKES:
        text = re.sub(pattern, plain, text)
    return text.strip(" ")


def _rounded(degrees: float) -> float:
    return math.floor(degrees * 1e7 + 0.5) / 1e7


def road_in(text: str) -> Place | None:
    """The road and kilometre point that a text holds, whatever else it says."""
    return read_road(MGRS.sub("|", LINK.sub("|", _tidy(text))))


def point_in(text: str) -> Place | None:
    """The coordinates that a text holds, whatever else it says."""
    text = _tidy(text)
    if link := LINK.search(text):
        return read_link(link[0])
    text = re.sub(r"WGS[- ]?84|ETRS[- ]?89|REGCAN[- ]?95", " ", text, flags=re.I | re.A)
    if re.search(r"\bED[- ]?50\b", text, re.I | re.A):
        raise PlaceError("datum")
    whole, rest = text.upper(), without_road(text).upper()
    point = read_mgrs(whole) or read_utm(rest) or read_degrees(rest)
    return Place(lat=_rounded(point[0]), lon=_rounded(point[1])) if point else None


def read_place(text: str) -> Place:
    """The one place that a text means. Raises `PlaceError`, with candidates if there are several."""
    parts: list[Place | None] = []
    faults: list[PlaceError] = []
    for read in (point_in, road_in):
        try:
            parts.append(read(text))
        except PlaceError as error:
            parts.append(None)
            faults.append(error)
    point, road = parts
    # Half a road beside good coordinates is only a description, and so is a stray figure beside a road.
    harmless = ("km_missing", "road_missing") if point else ("one_coordinate", "short_link") if road else ()
    if fault := next((fault for fault in faults if fault.cause not in harmless), None):
        raise fault
    if not point and not road:
        raise PlaceError("unreadable")
    return combined(point, road)


def combined(point: Place | None, road: Place | None) -> Place:
    road = road or Place()
    return replace(point or Place(), road=road.road, km=road.km, direction=road.direction)
