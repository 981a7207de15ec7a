"""Finding a name as people type it: with any accents, case or place of the article, in part, or by ear."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from typing import Generic, TypeVar

from msgspec import Struct

from fieldapp.packs import Item

T = TypeVar("T")

_FILLER = {"de", "del", "el", "la", "las", "los"}
_SOUNDS = [
    ("h", ""),
    ("v", "b"),
    ("ll", "y"),
    ("c(?=[ei])|z", "s"),
    ("qu|k", "c"),
    ("g(?=[ei])", "j"),
    (r"(.)\1", r"\1"),
]


class Match(Struct, Generic[T]):
    """`found` is everything that the text could mean, best first. `sure` is set when it can be taken without asking."""

    sure: T | None
    found: list[T]


def plain(text: str) -> str:
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text)).lower()


def _words(text: str) -> list[str]:
    return [word for word in re.findall("[a-z0-9]+", plain(text)) if word not in _FILLER]


def _by_ear(word: str) -> str:
    for spelling, sound in _SOUNDS:
        word = re.sub(spelling, sound, word)
    return word or "h"


def _begins(typed: Sequence[str], name: Sequence[str]) -> bool:
    return all(any(word.startswith(start) for word in name) for start in typed)


def names_of(item: Item) -> list[str]:
    return [item.text.es, *item.facts.get("also", [])]


def match(text: str, entries: Iterable[T], names: Callable[[T], Iterable[str]]) -> Match[T]:
    """A whole name is sure, and so are the first words of only one. Anything looser is only offered."""
    typed = _words(text)
    index = [(entry, [_words(name) for name in names(entry)]) for entry in entries] if typed else []

    def those(test: Callable[[list[str]], bool]) -> list[T]:
        return [entry for entry, spellings in index if any(map(test, spellings))]

    whole = those(lambda name: "".join(name) == "".join(typed))
    leading = those(lambda name: name[: len(typed)] == typed)
    partly = those(lambda name: _begins(typed, name))
    found = whole + [each for each in leading if each not in whole]
    found += [each for each in partly if each not in found]
    if not found:
        heard = list(map(_by_ear, typed))
        return Match(None, those(lambda name: _begins(heard, list(map(_by_ear, name)))))
    certain = whole or leading
    return Match(certain[0] if len(certain) == 1 and (whole or len(found) == 1) else None, found)
