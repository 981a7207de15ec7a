"""The call signs and the spelling alphabet of Badajoz (Annex VII)."""

import re
import unicodedata

from msgspec import Struct

from fieldapp.packs import Item, Pack
from fieldapp.scene.regions.names import Match, match, plain

_BASE = "BASE"
_STATION_CHIEF = "JP"


class CallSign(Struct):
    code: str
    station: Item | None = None
    vehicle: Item | None = None
    post: Item | None = None


def directory(pack: Pack) -> list[CallSign]:
    """Every call sign but those made of a firefighter's personal code."""
    chief = pack.lists["numbered_posts"].item(_STATION_CHIEF)
    signs = [CallSign(post.id, post=post) for post in pack.lists["posts"].items]
    for station in pack.lists["stations"].items:
        signs += [
            CallSign(f"P-{station.id}", station),
            CallSign(f"{_STATION_CHIEF}-{station.id}", station, post=chief),
            *(
                CallSign(f"M-{station.id:0>2}{vehicle.id}", station, vehicle)
                for vehicle in pack.lists["vehicle_types"].items
            ),
        ]
    return signs


def _written(pack: Pack, text: str) -> str:
    """ "Mike 1 4 6" as "M146". The protocol itself writes both Charli and Charly."""
    letters = {plain(each.text.es): each.id for each in pack.lists["letters"].items} | {"charly": "C"}
    digits = {plain(each.text.es): each.id for each in pack.lists["other_signs"].items}
    parts = re.findall("[a-z]+|[0-9]+", plain(text))
    return "".join(letters.get(part) or digits.get(part) or part.upper() for part in parts)


def _comparable(code: str) -> str:
    return re.sub("(?<=[A-Z])-?0*(?=[0-9])", "", code)


def _names(sign: CallSign) -> list[str]:
    what = sign.vehicle or sign.post
    where = sign.station.text.es if sign.station else ""
    if what is None:
        return [where, f"parque {where}"]
    return [f"{words} {where}" for words in (what.text.es, what.text.en) if words]


def read_call_sign(pack: Pack, text: str) -> Match[CallSign]:
    """From a call sign, written or spoken, or from words such as "nodriza de Villafranca"."""
    signs, written = directory(pack), _written(pack, text)
    code = _comparable(f"M{written}" if written.isdigit() else written)
    code = _BASE if code == "B0" else code
    if sign := next((each for each in signs if _comparable(each.code) == code), None):
        return Match(sign, [sign])
    if re.fullmatch("B[0-9]{1,5}", written):
        sign = CallSign(f"B-{written[1:]}", post=pack.lists["numbered_posts"].item("B"))
        return Match(sign, [sign])
    named = match(text, signs, _names)
    return Match(named.found[0], named.found) if len(named.found) == 1 else named


def spell(pack: Pack, text: str) -> list[Item | str]:
    """The word for each letter and digit. A sign that has none is kept as it is; spaces and dashes go."""
    known = {each.id: each for name in ("letters", "other_signs") for each in pack.lists[name].items}
    signs = re.sub(r"[\s.\-‐-―]", "", unicodedata.normalize("NFKC", text)).upper()
    return [known.get(sign) or known.get(plain(sign).upper()) or sign for sign in signs]
