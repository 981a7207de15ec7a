"""An entry in words. `frontend/src/scene/sentences.ts` is the twin that writes the timeline."""

import re
from typing import Any

from fieldapp.packs import Item, Language
from fieldapp.scene.entries import Entry
from fieldapp.scene.features.incident import NoteAdded, NoteWithheld
from fieldapp.scene.kinds import Bilingual, Kind
from fieldapp.scene.ledger import Ledger

UNREADABLE: Bilingual = ("Entrada que esta versión no sabe leer", "An entry that this version cannot read")
MISSING: Bilingual = ("una entrada que aún no ha llegado", "an entry that has not arrived yet")
WITHHELD: Bilingual = ("una entrada clínica", "a clinical entry")
UNKNOWN_DEVICE: Bilingual = ("otro dispositivo", "another device")
YES_NO: dict[bool, Bilingual] = {True: ("sí", "yes"), False: ("no", "no")}

_PART = re.compile(r"\[([^\]]*)\]|\{(\w+)\}")
_FIELD = re.compile(r"\{(\w+)\}")
_LONGEST_QUOTATION_CHAIN = 2


def pick(words: Bilingual, language: Language) -> str:
    return words[language == "en"]


def _item_of(ledger: Ledger, path: str, item_id: str) -> Item | None:
    pack, list_id = path.split("/")
    listing = ledger.rules[pack].lists.get(list_id) if pack in ledger.rules else None
    return listing.item(item_id) if listing else None


def item_text(ledger: Ledger, path: str, item_id: str, language: Language) -> str:
    """The words of an item of a `pack/list`, or its id where the pack lacks it."""
    item = _item_of(ledger, path, item_id)
    return item.text.of(language) if item else item_id


def is_clinical(entry: Entry[Any], ledger: Ledger) -> bool:
    """Whether reports must leave the entry out. What cannot be read might be anything, so it is."""
    if entry.spec is None or entry.spec.clinical is True or entry.fields.get("clinical") is True:
        return True
    # A pack has the last word on its own questions, whatever the sender marked.
    items = (_item_of(ledger, path, entry.fields[name]) for name, path in entry.spec.lists.items())
    if any(item and item.facts.get("private") for item in items):
        return True
    return isinstance(entry.data, NoteAdded) and any(
        ledger.get(mark.data.note) is entry for mark in ledger.of(NoteWithheld)
    )


def number(value: float, language: Language) -> str:
    digits = f"{value:.6f}".rstrip("0").rstrip(".")
    return digits.replace(".", ",") if language == "es" else digits


class Narrator:
    """Puts a ledger's entries into one language. With `public`, nothing clinical is said."""

    def __init__(
        self,
        ledger: Ledger,
        language: Language,
        *,
        public: bool = False,
        call_signs: dict[str, str] | None = None,
    ) -> None:
        self._ledger = ledger
        self._language: Language = language
        self._public = public
        self._call_signs = call_signs or {}

    def sentence(self, entry: Entry[Any], depth: int = _LONGEST_QUOTATION_CHAIN) -> str:
        spec = entry.spec
        if spec is None:
            return pick(UNREADABLE, self._language)
        if self._public and is_clinical(entry, self._ledger):
            return pick(WITHHELD, self._language)
        hidden = spec.clinical if self._public and isinstance(spec.clinical, tuple) else ()

        def field(name: str) -> str:
            return "" if name in hidden else self._value(spec, name, entry.fields.get(name), depth)

        def part(match: re.Match[str]) -> str:
            if match[2]:
                return field(match[2])
            complete = all(map(field, _FIELD.findall(match[1])))
            return _FIELD.sub(lambda inner: field(inner[1]), match[1]) if complete else ""

        return _PART.sub(part, pick(spec.says, self._language))

    def _value(self, spec: Kind, name: str, value: object, depth: int) -> str:
        if isinstance(value, list | tuple):
            return ", ".join(self._value(spec, name, each, depth) for each in value)
        if value is None or isinstance(value, dict):
            return ""
        if words := spec.words.get(name, {}).get(value):
            return pick(words, self._language)
        if isinstance(value, bool):
            return pick(YES_NO[value], self._language)
        if isinstance(value, int | float):
            return number(value, self._language)
        if name in spec.lists:
            return item_text(self._ledger, spec.lists[name], str(value), self._language)
        return self._referred(spec.refers.get(name), str(value), depth)

    def _referred(self, target: str | None, value: str, depth: int) -> str:
        if target == "victim":
            return self._ledger.label(value)
        if target == "device":
            return (
                self._ledger.call_sign(value)
                or self._call_signs.get(value)
                or pick(UNKNOWN_DEVICE, self._language)
            )
        if target == "event":
            other = self._ledger.get(value)
            if other is None:
                return pick(MISSING, self._language)
            return self.sentence(other, depth - 1) if depth else "…"
        return value


def sentence(entry: Entry[Any], ledger: Ledger, language: Language, *, public: bool = False) -> str:
    return Narrator(ledger, language, public=public).sentence(entry)
