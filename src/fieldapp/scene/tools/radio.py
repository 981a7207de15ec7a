"""The radio protocol of Badajoz: call signs, repeaters, phrases and spelling."""

from msgspec import Struct

from fieldapp.packs import Item, Language, Pack, Rulebook
from fieldapp.scene.regions.asking import Typed, the_one
from fieldapp.scene.regions.entries import said, texts
from fieldapp.scene.regions.mobilisation import PACK
from fieldapp.scene.regions.radio import read_call_sign, spell
from fieldapp.scene.toolbox import Query, ToolError, tool


class TextQuery(Query, frozen=True, kw_only=True):
    text: Typed


class Repeater(Struct):
    channel: int
    alternatives: list[int]


class CallSignAnswer(Struct):
    call_sign: str
    spoken: str
    station: str | None
    vehicle: str | None
    post: str | None
    repeater: Repeater | None
    notes: list[str]
    cite: str


class Spelling(Struct):
    words: list[str]
    notes: list[str]
    cite: str


class RadioAnswer(Struct):
    repeaters: dict[str, Repeater]
    checks: list[str]
    phrases: dict[str, str]
    reports: list[str]
    assessment_due_min: float | None
    cite: str


def _repeater(station: Item) -> Repeater:
    return Repeater(station.facts["channel"], station.facts.get("alternatives", []))


def _words(pack: Pack, text: str, lang: Language) -> list[str]:
    return [each if isinstance(each, str) else each.text.of(lang) for each in spell(pack, text)]


@tool("callsign")
def callsign(query: TextQuery, rules: Rulebook) -> CallSignAnswer:
    """Whose a Badajoz call sign is ("M-146"), or the call sign for some words ("nodriza de Villafranca")."""
    pack, lang = rules[PACK], query.lang
    sign = the_one(read_call_sign(pack, query.text), query.text, "call sign", lambda each: each.code)
    letters, _, number = sign.code.partition("-")
    return CallSignAnswer(
        call_sign=sign.code,
        spoken=" ".join([*_words(pack, letters, lang), number]) if number else letters.capitalize(),
        station=sign.station.text.of(lang) if sign.station else None,
        vehicle=sign.vehicle.text.of(lang) if sign.vehicle else None,
        post=sign.post.text.of(lang) if sign.post else None,
        repeater=_repeater(sign.station) if sign.station else None,
        notes=said(lang, sign.station.note if sign.station else None),
        cite=pack.cite(pack.lists["stations"]),
    )


@tool("spell")
def spell_out(query: TextQuery, rules: Rulebook) -> Spelling:
    """A number plate, or any word, in the radio alphabet."""
    pack, letters = rules[PACK], rules[PACK].lists["letters"]
    words = _words(pack, query.text, query.lang)
    if not words:
        raise ToolError("`spell` needs `text`, such as 1234 BCD")
    return Spelling(words, said(query.lang, letters.note), pack.cite(letters))


@tool("radio")
def radio(query: Query, rules: Rulebook) -> RadioAnswer:
    """The repeater channels of Badajoz, its radio phrases, and what must always be reported."""
    pack, lang = rules[PACK], query.lang
    phrases = pack.lists["phrases"]
    return RadioAnswer(
        repeaters={each.text.es: _repeater(each) for each in pack.lists["stations"].items},
        checks=texts(pack.lists["radio_checks"].items, lang),
        phrases={each.text.of(lang): each.detail.of(lang) for each in phrases.items if each.detail},
        reports=texts(pack.lists["radio_reports"].items, lang),
        assessment_due_min=pack.limits["assessment_due"].value,
        cite=pack.cite(phrases),
    )
