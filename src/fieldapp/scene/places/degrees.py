"""Latitude and longitude in degrees, with or without minutes and seconds.

A comma may be a decimal mark or a separator, and a letter may belong to either neighbour. So every
reading is tried: one that makes sense is the answer, and several are a question.
"""

import re
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from fieldapp.scene.places.model import PlaceError, Point, in_spain, lettered

_WORDS = {
    "NORTE|NORTH|N": "N", "SUR|SOUTH|S": "S", "ESTE|EAST|E": "E", "OESTE|WEST|O|W": "W",
    "LAT|LATITUDE?": "Y", "LONG?|LNG|LONGITUDE?": "X",
    "GRADOS?|DEG|DEGREES?": "°", "MIN|MINUTOS?|MINUTES?": "'", "SEG|SEGUNDOS?|SECONDS?": '"',
}  # fmt: skip
_NUMBER = r"([0-9]+(?:\.[0-9]+)?)"
_ANGLE = re.compile(
    rf"(?:([XY]) ?)?(?:([NSEW]) ?)?([-+])? ?{_NUMBER}"
    rf"(?:(?: ?° ?|[ :]){_NUMBER}(?:(?: ?' ?|[ :]){_NUMBER}(?: ?\")?|(?: ?')?)|(?: ?°)?)(?: ?([NSEW]))?"
)
_LONGEST = 90


class _Angle(NamedTuple):
    value: float
    axis: str | None
    parts: int
    fault: str | None


def _angle(text: str) -> _Angle | None:
    if not (match := _ANGLE.fullmatch(text.strip(" ,;/"))):
        return None
    label, before, sign, *figures, after = match.groups()
    parts = [figure for figure in figures if figure]
    if (before and after) or any("." in part for part in parts[:-1]):
        return None
    letter = before or after
    axis = ("Y" if letter in "NS" else "X") if letter else label
    fault = "over_sixty" if any(float(part) >= 60 for part in parts[1:]) else None
    if (label and label != axis) or (sign == "-" and letter in ("N", "E")):
        fault = "hemispheres"
    size = sum(float(part) / 60**place for place, part in enumerate(parts))
    return _Angle(-size if sign == "-" or letter in ("S", "W") else size, axis, len(parts), fault)


def _pairs(text: str) -> Iterator[tuple[_Angle, _Angle]]:
    first, *rest = re.split(r"(?<=[0-9]),(?=[0-9])", text)
    for marks in product(".,", repeat=len(rest)) if len(rest) <= 3 else ():
        reading = first + "".join(mark + piece for mark, piece in zip(marks, rest, strict=True))
        for cut in range(1, len(reading)):
            left, right = reading[:cut], reading[cut:]
            if re.fullmatch(r"[0-9.]{2}", reading[cut - 1 : cut + 1]):
                continue
            one, other = _angle(left), _angle(right)
            if one and other and (one.parts == other.parts or ("°" in left and "°" in right)):
                yield one, other


def _points(one: _Angle, other: _Angle, ask: bool) -> list[Point]:
    if fault := one.fault or other.fault or (one.axis and one.axis == other.axis and "hemispheres"):
        raise PlaceError(fault)
    if one.axis == "X" or other.axis == "Y":
        one, other = other, one
    lat, lon = one.value, other.value
    if abs(lat) > 90 or abs(lon) > 180:
        raise PlaceError("out_of_range")
    if not ask or other.axis or in_spain(lat, lon):
        return [(lat, lon)]
    # Abroad as typed, but in Spain with the forgotten minus or in the other order.
    slips = [(lat, -abs(lon))] if one.axis else [(lat, -abs(lon)), (lon, lat)]
    return [*(slip for slip in slips if in_spain(*slip)), (lat, lon)]


def _read(text: str, ask: bool) -> list[Point]:
    if _angle(text.replace(",", ".")):
        raise PlaceError("one_coordinate")
    points: list[Point] = []
    fault = None
    for one, other in _pairs(text):
        try:
            points += _points(one, other, ask)
        except PlaceError as error:
            fault = fault or error
    if fault and not points:
        raise fault
    return points


def _symbol(word: re.Match[str]) -> str:
    return next((mark for names, mark in _WORDS.items() if re.fullmatch(names, word[1])), "|")


def read_degrees(text: str, *, ask: bool = True) -> Point | None:
    """The coordinates in an upper-case text. `ask` questions a pair that looks like a slip."""
    symbols = re.sub(r"([A-ZÀ-Ü]+)(?:\.? ?[:=]|\.(?![0-9]))?", _symbol, text)
    stretches = [re.sub(r"[ ()\[\]]+", " ", part).strip(" ,;.:/") for part in symbols.split("|")]
    points: list[Point] = []
    for stretch in stretches:
        # Among other words, plain small numbers are house numbers or counts.
        marked = len(stretches) == 1 or re.search(
            r"[0-9][.,][0-9]{3}|°.*°|[.,][0-9]{2},? -[0-9]+[.,]", stretch
        )
        if marked and len(stretch) <= _LONGEST:
            points += _read(re.sub(r"^- | -$|(?<=[NSEW]) -(?= )", "", stretch), ask)
    readings = {lettered(*point): point for point in points}
    if len(readings) > 1:
        raise PlaceError("ambiguous", list(readings))
    return points[0] if points else None
