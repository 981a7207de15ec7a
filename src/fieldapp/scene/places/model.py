"""A place, and the reasons why a text may not be one."""

from collections.abc import Sequence

from msgspec import Struct

Point = tuple[float, float]

CAUSES = {
    "unreadable": "no coordinates, map link, or road and kilometre found; try '40,4168 -3,7038' or 'A-7 km 12'",
    "too_long": "the text is too long to be a place",
    "ambiguous": "it can be read in more than one way",
    "one_coordinate": "one coordinate is missing: give both latitude and longitude",
    "out_of_range": "latitude goes up to 90° and longitude up to 180°",
    "over_sixty": "minutes and seconds must be under 60",
    "hemispheres": "the signs and hemisphere letters contradict each other",
    "zone_missing": "the UTM zone is missing; Spain spans zones 27 to 31",
    "bad_grid": "the zone, band letter, square and figures do not fit together",
    "mgrs_digits": "an MGRS reference needs 4, 6, 8 or 10 digits, in two equal halves",
    "datum": "only WGS84, ETRS89 and REGCAN95 are read; ED50 lies about 200 m off",
    "short_link": "a short link holds no coordinates: open it and copy the coordinates or the full link",
    "link_without_place": "the link holds no coordinates",
    "km_missing": "the road's kilometre point is missing",
    "road_missing": "the kilometre point's road is missing",
    "bad_km": "the kilometre point must be a number from 0 to 1999",
}


class Place(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """WGS84 coordinates, a road and kilometre point, or both."""

    lat: float | None = None
    lon: float | None = None
    accuracy_m: float | None = None
    view_centre: bool = False
    """The coordinates are only the middle of a map's view, not a pin."""
    road: str | None = None
    km: float | None = None
    direction: str | None = None


class PlaceError(ValueError):
    """The text is not one place. Each of `candidates` is a text that reads in one way only."""

    def __init__(self, cause: str, candidates: Sequence[str] = ()) -> None:
        super().__init__(CAUSES[cause])
        self.cause = cause
        self.candidates = list(dict.fromkeys(candidates))


def in_canaries(lat: float, lon: float) -> bool:
    return 27 <= lat <= 29.8 and -18.5 <= lon <= -13


def in_spain(lat: float, lon: float) -> bool:
    """Roughly, coastal waters included. It decides when to ask, never what is refused."""
    return (35 <= lat <= 44.5 and -10 <= lon <= 5) or in_canaries(lat, lon)


def lettered(lat: float, lon: float) -> str:
    return f"{abs(lat):.6f} {'S' if lat < 0 else 'N'} {abs(lon):.6f} {'W' if lon < 0 else 'E'}"
