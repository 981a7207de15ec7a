"""The scene as Cursor-on-Target events, shaped as ATAK writes its own circles and markers."""

from xml.etree.ElementTree import Element

from fieldapp.exports.account import Account
from fieldapp.exports.geography import Marker, Zone, markers_of, zones_of
from fieldapp.exports.local_time import utc
from fieldapp.exports.markup import add, decimal, document

_UNKNOWN = "9999999.0"
_SPOT = "b-m-p-s-m"
_VEHICLE, _UNIT = "a-f-G-E-V", "a-f-G-U"
_TYPES = dict.fromkeys(("fire_engine", "ambulance", "patrol", "maintenance"), _VEHICLE) | dict.fromkeys(
    ("unit", "firefighter", "agent"), _UNIT
)
_RED, _YELLOW = "ffff0000", "ffffff00"
_FRESH_MS, _FRESH_ONCE_CLOSED_MS = 3_600_000, 300_000


def _signed(argb: str) -> str:
    """A colour as Android's signed integer."""
    return str(int.from_bytes(bytes.fromhex(argb), signed=True))


def _instant(ms: int) -> str:
    return utc(ms).isoformat(timespec="milliseconds").replace("+00:00", "Z")


def _event(events: Element, account: Account, name: str, cot_type: str, it: Zone | Marker) -> Element:
    """Adds an event, and gives its `detail`. Its uid never changes, so a later export moves it on the map."""
    now, error_m = account.dossier.made_at, it.accuracy_m if isinstance(it, Marker) else None
    event = add(
        events,
        "event",
        version="2.0",
        uid=f"{account.dossier.incident}.{name}",
        type=cot_type,
        time=_instant(now),
        start=_instant(now),
        stale=_instant(now + (_FRESH_ONCE_CLOSED_MS if account.summary.closed else _FRESH_MS)),
        how="h-e",
        opex="e" if account.drill else "o",
    )
    ce = _UNKNOWN if error_m is None else decimal(error_m)
    add(event, "point", lat=decimal(it.lat), lon=decimal(it.lon), hae=_UNKNOWN, ce=ce, le=_UNKNOWN)
    detail = add(event, "detail")
    add(detail, "contact", callsign=f"{account.drill} {it.name}".strip())
    add(detail, "archive")
    add(detail, "precisionlocation", altsrc="???")
    return detail


def _circle(events: Element, account: Account, zone: Zone) -> None:
    detail = _event(events, account, f"zone.{zone.id}", "u-d-c-c", zone)
    line, fill = (alpha + zone.colour.removeprefix("#") for alpha in ("ff", "40"))
    shape, radius = add(detail, "shape"), decimal(zone.radius_m)
    add(shape, "ellipse", major=radius, minor=radius, angle="360")
    uid = f"{account.dossier.incident}.zone.{zone.id}.Style"
    style = add(add(shape, "link", uid=uid, type="b-x-KmlStyle", relation="p-c"), "Style")
    stroke = add(style, "LineStyle")
    add(stroke, "color", line)
    add(stroke, "width", "4.0")
    add(add(style, "PolyStyle"), "color", fill)
    add(detail, "strokeColor", value=_signed(line))
    add(detail, "strokeWeight", value="4.0")
    add(detail, "fillColor", value=_signed(fill))
    add(detail, "labels_on", value="true")
    add(detail, "remarks", account.headline)


def _marker(events: Element, account: Account, marker: Marker) -> None:
    cot_type = _TYPES.get(marker.kind, _SPOT)
    detail = _event(events, account, marker.id, cot_type, marker)
    add(detail, "status", readiness="true")
    if cot_type == _SPOT:
        colour = _signed(_RED if marker.kind in ("incident", "wreck", "last_seen") else _YELLOW)
        icon = f"COT_MAPPING_SPOTMAP/{_SPOT}/{colour}"
    else:
        colour, icon = "-1", f"COT_MAPPING_2525B/a-f/{cot_type}"
    add(detail, "color", argb=colour)
    add(detail, "usericon", iconsetpath=icon)
    caveats = {
        "sketch": account.say("Posición calculada desde el croquis", "Position worked out from the sketch"),
        "incident": account.say("En el lugar, sin posición propia", "On scene, with no position of its own"),
    }
    more = account.toll if marker.kind == "incident" else caveats.get(marker.basis)
    add(detail, "remarks", ". ".join(filter(None, (account.headline, more))))


def scene_cot(account: Account) -> bytes:
    events = Element("events")
    for zone in zones_of(account):
        _circle(events, account, zone)
    for marker in markers_of(account):
        _marker(events, account, marker)
    return document(events)
