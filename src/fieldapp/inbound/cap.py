"""Read a CAP 1.1 or 1.2 alert. Only what fieldapp acts on must be present and right."""

import math
import re
import unicodedata
from collections.abc import Sequence
from datetime import datetime
from hashlib import sha256
from xml.etree.ElementTree import Element

from msgspec import Struct

from fieldapp.inbound.areas import Area, Circle, Point
from fieldapp.inbound.xml_text import XmlError, read_xml
from fieldapp.packs import Language
from fieldapp.problems import Problem, ProblemType

INVALID_CAP = ProblemType("invalid_cap", 400, "The body is not a CAP alert that can be read")

MAX_BYTES = 4 * 1024 * 1024
_ROOTS = [f"{{urn:oasis:names:tc:emergency:cap:{version}}}alert" for version in ("1.1", "1.2")]
_STATUSES = ("Actual", "Exercise", "System", "Test", "Draft")
_MESSAGE_TYPES = ("Alert", "Update", "Cancel", "Ack", "Error")
_SEVERITIES = ("Extreme", "Severe", "Moderate", "Minor", "Unknown")
_INSTANT = re.compile(r"(19|2\d)\d\d-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)", re.ASCII)


class Info(Struct, frozen=True, kw_only=True):
    language: str
    categories: list[str]
    event: str
    severity: str
    effective: datetime | None
    onset: datetime | None
    expires: datetime | None
    sender_name: str
    headline: str
    description: str
    instruction: str
    parameters: dict[str, str]
    areas: list[Area]


class Alert(Struct, frozen=True, kw_only=True):
    """`references` has the sender and identifier of each earlier message that this one updates or cancels."""

    identifier: str
    sender: str
    sent: datetime
    status: str
    message_type: str
    note: str
    references: list[tuple[str, str]]
    incidents: list[str]
    infos: list[Info]

    @property
    def key(self) -> str:
        return key_of(self.sender, self.identifier)

    def in_language(self, language: Language) -> list[Info]:
        """Its `info` blocks in this language; failing that in Spanish, or in its first."""
        for wanted in (language, "es", *(info.language[:2] for info in self.infos)):
            if found := [info for info in self.infos if info.language[:2] == wanted]:
                return found
        return []


def key_of(sender: str, identifier: str) -> str:
    return sha256(f"{sender},{identifier}".encode()).hexdigest()


def _refusal(cause: str) -> Problem:
    return INVALID_CAP(f"The alert cannot be read: {cause}.")


def _texts(parent: Element, tag: str) -> list[str]:
    found = (" ".join("".join(child.itertext()).split()) for child in parent.iterfind(f"{{*}}{tag}"))
    return [unicodedata.normalize("NFC", text) for text in found if text]


def _text(parent: Element, tag: str) -> str:
    return next(iter(_texts(parent, tag)), "")


def _required(parent: Element, tag: str) -> str:
    if text := _text(parent, tag):
        return text
    raise _refusal(f"it has no <{tag}>")


def _one_of(tag: str, text: str, allowed: Sequence[str]) -> str:
    if text.capitalize() not in allowed:
        raise _refusal(f"<{tag}> is {text[:40]!r}, and must be one of {', '.join(allowed)}")
    return text.capitalize()


def _instant(tag: str, text: str) -> datetime:
    try:
        if _INSTANT.fullmatch(text):
            return datetime.fromisoformat(text)
    except ValueError:
        pass
    raise _refusal(
        f"<{tag}> is {text[:40]!r}, and must be a time with its offset, as 2026-09-07T13:00:00+02:00"
    )


def _point(tag: str, text: str) -> Point:
    try:
        lat, lon = map(float, text.split(","))
    except ValueError:
        lat = lon = math.nan
    if not (abs(lat) <= 90 and abs(lon) <= 180):
        raise _refusal(f"<{tag}> has {text[:40]!r} where it needs latitude,longitude, as 39.47,-0.38")
    return lat, lon


def _words(shape: str) -> list[str]:
    return shape.replace(", ", ",").replace(" ,", ",").split()


def _polygon(text: str) -> list[Point]:
    ring = [_point("polygon", pair) for pair in _words(text)]
    if len(set(ring)) < 3:
        raise _refusal("a <polygon> has fewer than three corners")
    return ring


def _circle(text: str) -> Circle:
    centre, *rest = _words(text)
    if len(rest) != 1 or not re.fullmatch(r"\d{1,5}(\.\d*)?|\.\d+", rest[0]):
        raise _refusal(
            f"<circle> is {text[:60]!r}, and must be a point and a radius in km, as 39.47,-0.38 0.5"
        )
    return Circle(_point("circle", centre), float(rest[0]))


def _area(area: Element) -> Area:
    polygons, circles = map(_polygon, _texts(area, "polygon")), map(_circle, _texts(area, "circle"))
    return Area(_text(area, "areaDesc"), list(polygons), list(circles))


def _info(info: Element) -> Info:
    effective, onset, expires = (
        _instant(tag, text) if (text := _text(info, tag)) else None
        for tag in ("effective", "onset", "expires")
    )
    return Info(
        language=_text(info, "language").lower() or "en-us",
        categories=[category.lower() for category in _texts(info, "category")],
        event=_required(info, "event"),
        severity=_one_of("severity", _text(info, "severity") or "Unknown", _SEVERITIES),
        effective=effective,
        onset=onset,
        expires=expires,
        sender_name=_text(info, "senderName"),
        headline=_text(info, "headline"),
        description=_text(info, "description"),
        instruction=_text(info, "instruction"),
        parameters={_text(p, "valueName"): _text(p, "value") for p in info.iterfind("{*}parameter")},
        areas=[_area(area) for area in info.iterfind("{*}area")],
    )


def _reference(text: str) -> tuple[str, str]:
    sender, _, rest = text.partition(",")
    if not (sender and (identifier := rest.partition(",")[0])):
        raise _refusal(f"<references> has {text[:60]!r} where it needs sender,identifier,sent")
    return sender, identifier


def read_alert(data: bytes) -> Alert:
    if len(data) > MAX_BYTES:
        raise _refusal(f"it is larger than {MAX_BYTES} bytes")
    try:
        root = read_xml(data)
    except XmlError as error:
        raise _refusal(str(error)) from None
    if root.tag not in _ROOTS:
        raise _refusal(f"its root is <{root.tag[:100]}>, not the <alert> of CAP 1.1 or 1.2 with its xmlns")
    return Alert(
        identifier=_required(root, "identifier"),
        sender=_required(root, "sender"),
        sent=_instant("sent", _required(root, "sent")),
        status=_one_of("status", _required(root, "status"), _STATUSES),
        message_type=_one_of("msgType", _required(root, "msgType"), _MESSAGE_TYPES),
        note=_text(root, "note"),
        references=[_reference(text) for text in _words(_text(root, "references"))],
        incidents=_text(root, "incidents").split(),
        infos=[_info(info) for info in root.iterfind("{*}info")],
    )
