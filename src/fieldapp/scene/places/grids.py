"""UTM and MGRS. The letter after the zone is a latitude band, so S is southern Spain, not "south"."""

import re

from fieldapp.scene.places.model import PlaceError, Point, in_spain

_BANDS = "CDEFGHJKLMNPQRSTUVWX"
_COLUMNS = ("STUVWXYZ", "ABCDEFGH", "JKLMNPQR")
_ROWS = "ABCDEFGHJKLMNPQRSTUV"
_SPANISH_ZONES = range(27, 32)
# Near a band's edge, people and maps carry on with the neighbour's letter.
_BAND_SLACK_DEG = 0.5

_START = r"(?<![0-9.])(?<![0-9],)"
_EAST = r"(0?[0-9]{6}|[0-9]{3}\.[0-9]{3})(?:[.,]([0-9]{1,4}))?(?![0-9])"
_NORTH = r"([0-9]{7}|[0-9]\.[0-9]{3}\.[0-9]{3})(?:[.,]([0-9]{1,4}))?(?![0-9])"
_GAP = r"[ ,;/:=MENXY]{1,12}"
_ZONE = r"([0-9]{1,2}) ?([CDF-HJ-NP-W])?"
MGRS = re.compile(
    r"(?<![-0-9A-Z])(2[7-9]|3[01]) ?([Q-U]) ?([A-Z])([A-Z]) ?([0-9]{3,}|[0-9]{2}(?= [0-9]))(?: ([0-9]+))?",
    re.IGNORECASE | re.ASCII,
)


def _in_band(point: Point, band: str) -> Point:
    if band not in _BANDS or abs(point[0] - (_BANDS.index(band) * 8 - 76)) > 4 + _BAND_SLACK_DEG:
        raise PlaceError("bad_grid")
    return point


# pygeodesy is imported where it is used: it is slow to load, and most places need no projection.
def _from_utm(zone: int, hemisphere: str, east: float, north: float) -> Point:
    from pygeodesy import Utm  # type: ignore[import-untyped]

    if not (1 <= zone <= 60 and 0 < east < 1e6 and north < 9.3e6):
        raise PlaceError("bad_grid")
    try:
        point = Utm(zone, hemisphere, east, north).toLatLon()
    except ValueError as error:
        raise PlaceError("bad_grid") from error
    return point.lat, point.lon


def read_mgrs(text: str) -> Point | None:
    """The centre of the square that an upper-case text names."""
    if not (match := MGRS.search(text)):
        return None
    from pygeodesy import Mgrs

    zone, band, column, row, first, second = match.groups()
    digits = first + (second or "")
    if len(digits) not in (4, 6, 8, 10) or (second and len(first) != len(second)):
        raise PlaceError("mgrs_digits")
    if column not in _COLUMNS[int(zone) % 3] or row not in _ROWS:
        raise PlaceError("bad_grid")
    half = len(digits) // 2
    east, north = (int(part.ljust(5, "0")) for part in (digits[:half], digits[half:]))
    try:
        utm = Mgrs(int(zone), column + row, east, north, band=band).toUtm()
    except (ValueError, KeyError) as error:
        raise PlaceError("bad_grid") from error
    middle = 10 ** (5 - half) / 2
    return _in_band(_from_utm(int(zone), "N", utm.easting + middle, utm.northing + middle), band)


def _metres(whole: str, fraction: str | None) -> float:
    return float(f"{whole.replace('.', '')}.{fraction or 0}")


def read_utm(text: str) -> Point | None:
    """The point that an upper-case text gives as zone, easting and northing."""
    if match := re.search(_START + _EAST + _GAP + _NORTH, text):
        east, north = _metres(match[1], match[2]), _metres(match[3], match[4])
    elif match := re.search(_START + _NORTH + _GAP + _EAST, text):
        north, east = _metres(match[1], match[2]), _metres(match[3], match[4])
    else:
        return None
    before, after = text[: match.start()], text[match.end() :]
    named = (
        re.search(rf"(?:HUSO|ZONA|ZONE|UTM|\bH)[ :=]*{_ZONE}(?![0-9A-Z])", f"{before}|{after}", re.ASCII)
        or re.search(rf"(?<![0-9]){_ZONE}[ ,;:/=XYE]*$", before)
        or re.fullmatch(rf"[ ,;/(MN]+{_ZONE}\)?", after)
    )
    if not named:
        zones = [zone for zone in _SPANISH_ZONES if in_spain(*_from_utm(zone, "N", east, north))]
        raise PlaceError("zone_missing", [f"{zone}N {int(east):06} {int(north)}" for zone in zones])
    zone, band = int(named[1]), named[2]
    if band in (None, "N"):  # N is how GIS programs write "northern hemisphere".
        if zone not in _SPANISH_ZONES:
            raise PlaceError("bad_grid")
        return _from_utm(zone, "N", east, north)
    return _in_band(_from_utm(zone, "S" if band < "N" else "N", east, north), band)


def grid_references(lat: float, lon: float) -> tuple[str, str] | None:
    """The point in UTM and in MGRS, to the metre. The polar regions have neither."""
    if abs(lat) >= 79:
        return None
    from pygeodesy import toUtm8

    utm = toUtm8(lat, lon)
    zone, east, north = f"{utm.zone}{utm.band}", int(utm.easting), int(utm.northing)
    return f"{zone} {east} {north}", f"{zone} {utm.toMgrs().EN} {east % 100_000:05} {north % 100_000:05}"
