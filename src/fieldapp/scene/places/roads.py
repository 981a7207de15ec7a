"""A road and its kilometre point (punto kilométrico), such as `A-7 pk 12+300`."""

import re

from fieldapp.scene.places.model import Place, PlaceError

_FLAGS = re.IGNORECASE | re.ASCII
_START = r"(?<![0-9A-ZÀ-ü])(?!KM|PK|DE |LA |EL |EN |AL )"
_MARK = r"(?:P\.? ?K\.?M?|KMS?|(?:PUNTO )?KIL[OÓó]METR(?:O|ICO)|PUNTO KILOM[Éé]TRICO|KILOMETER|KILOMETRE)"
_END = rf"(?:(?![0-9A-Z°])|(?={_MARK}))"
_ROAD = re.compile(
    rf"{_START}(?:([A-Z]{{1,3}}(?:-[A-Z])?) ?- ?([A-Z]?[0-9]{{1,4}})|([A-Z]{{1,3}})([0-9]{{1,4}})"
    rf"|(N)[- ]?(VI|IV|V|I{{1,3}}))([A-Z])??{_END}(?![.,][0-9]{{3}}|\.[0-9])",
    _FLAGS,
)
_SPACED_ROAD = re.compile(
    rf"{_START}([A-Z]{{1,2}}) ([0-9]{{1,4}})([A-Z])?(?=[ ,]*{_MARK}[ .:]*[0-9])", _FLAGS
)
_FIGURE = r"([0-9]+(?:[.,'][0-9]+)*(?: ?\+ ?[0-9]+|[.,]? [0-9]{1,3}(?=$| SENTIDO))?)"
_KM = re.compile(
    rf"(?<![A-Z]){_MARK}[ .:=]*(-?){_FIGURE}(?:(?:-|/| AL? | Y ){_FIGURE}(?![0-9]| ?[MK]))?", _FLAGS
)
_BARE_KM = re.compile(rf"[ ,]+(){_FIGURE}()(?: ?KM)?(?=$|,? (?:SENTIDO|DIRECCI|HACIA))", _FLAGS)
_DIRECTION = re.compile(
    r"\b(?:SENTIDO|DIRECCI[OÓó]N|HACIA|TOWARDS):? (?:A )?([^,;.()|0-9]*[^-,;.()|0-9 ])", _FLAGS
)
# The longest Spanish road has about 1,250 km, so `12.300` can only be 12.3.
_KM_LIMIT = 2000


def _name(match: re.Match[str]) -> str:
    *parts, suffix = match.groups()
    prefix, number = (part for part in parts if part)
    # Mallorca's Ma-20 is not Málaga's MA-20, and an old stretch of a road takes a small a.
    prefix = prefix if prefix in ("Ma", "Me") else prefix.upper()
    return f"{prefix}-{number.upper()}{(suffix or '').upper().replace('A', 'a')}"


def _kilometres(figure: str) -> list[float]:
    # A phone's keyboard puts a space after the comma of "12,5", and some write 1118 as "1 118".
    spaced = re.fullmatch(r"([0-9]+)[.,]? ([0-9]+)", figure)
    figure = figure.replace(" ", "").replace("'", ",")
    if spaced:
        readings = [f"{spaced[1]}.{spaced[2]}", figure if re.fullmatch(r"1[0-9]{3}", figure) else spaced[1]]
    elif match := re.fullmatch(r"([0-9]+|1\.[0-9]{3})\+([0-9]{1,3})", figure):
        whole = match[1].replace(".", "")
        readings = [f"{whole}.{match[2].rjust(3, '0')}", f"{whole}.{match[2]}"]
    elif re.fullmatch(r"1\.[0-9]{3}", figure):
        readings = [figure, figure.replace(".", "")]
    elif match := re.fullmatch(r"1(?:\.([0-9]{3}),|,([0-9]{3})\.)([0-9]+)", figure):
        readings = [f"1{match[1] or match[2]}.{match[3]}"]
    elif re.fullmatch(r"[0-9]+(?:[.,][0-9]+)?", figure):
        readings = [figure.replace(",", ".")]
    else:
        raise PlaceError("bad_km")
    if float(readings[0]) >= _KM_LIMIT:
        raise PlaceError("bad_km")
    return [float(reading) for reading in readings]


def km_text(km: float) -> str:
    """As on a kilometre post, which reads in one way only: `12`, or `12+300`."""
    whole, metres = divmod(int(km * 1000 + 0.5), 1000)
    return f"{whole}+{metres:03}" if metres else str(whole)


def _roads(text: str) -> list[re.Match[str]]:
    roads = list(_ROAD.finditer(text)) or list(_SPACED_ROAD.finditer(text))
    # A European route number only doubles the Spanish one.
    return [road for road in roads if not _name(road).startswith("E-")] or roads


def _marks(text: str, roads: list[re.Match[str]]) -> list[re.Match[str]]:
    bare = _BARE_KM.match(text, roads[0].end()) if len(roads) == 1 else None
    return list(_KM.finditer(text)) or ([bare] if bare else [])


def without_road(text: str) -> str:
    """The text with its road and kilometre point cut out, so that their figures are not read again."""
    roads = _roads(text)
    marks = _marks(text, roads)
    # With no kilometre point, "N40" or "N - 3" may well be half of a pair of coordinates.
    for match in (*roads, *marks):
        if marks or re.fullmatch(r"[A-Za-z]+-[0-9]+", match[0]):
            text = text[: match.start()] + "|" * len(match[0]) + text[match.end() :]
    return text


def read_road(text: str) -> Place | None:
    roads = _roads(text)
    marks = _marks(text, roads)
    if not roads and not marks:
        return None
    if not roads or not marks:
        raise PlaceError("km_missing" if roads else "road_missing")
    if any(mark[1] for mark in marks):
        raise PlaceError("bad_km")
    # In "A-7 km 12, enlace con la CV-35", the road that follows is only a landmark.
    names = [_name(road) for road in [road for road in roads if road.start() < marks[-1].start()] or roads]
    kms = [km for mark in marks for figure in (mark[2], mark[3]) if figure for km in _kilometres(figure)]
    direction = match[1] if (match := _DIRECTION.search(without_road(text))) else None
    if len({*names}) > 1 or len({*kms}) > 1:
        way = f" sentido {direction}" if direction else ""
        raise PlaceError("ambiguous", [f"{name} km {km_text(km)}{way}" for name in names for km in kms][:12])
    return Place(road=names[0], km=kms[0], direction=direction)
