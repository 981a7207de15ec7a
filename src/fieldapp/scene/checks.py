"""What every checklist shares: its three answers, and which of them satisfy a check."""

from typing import Literal

from msgspec import Struct

from fieldapp.packs import Language
from fieldapp.packs.model import Item, Pack
from fieldapp.scene.hooks import rule

Result = Literal["pass", "fail", "na"]
MOST_CAUTIOUS_FIRST = ("fail", "na", "pass")
RESULT_WORDS = {
    "pass": ("se cumple", "met"),
    "fail": ("NO se cumple", "NOT met"),
    "na": ("no aplica", "does not apply"),
}

ALWAYS_APPLIES = rule(
    "check.always_applies",
    "«No aplica» en una comprobación que siempre aplica: sigue pendiente",
    "“Does not apply” on a check that always applies: it stays open",
)


def satisfies(item: Item, result: Result) -> bool:
    return result == "pass" or (result == "na" and item.na is not None)


def wrongly_waived(item: Item | None, result: Result) -> bool:
    return item is not None and result == "na" and item.na is None


class Line(Struct, omit_defaults=True):
    """An item of a list, as a scene tool gives it. `na` says when the check does not apply."""

    id: str
    text: str
    cite: str
    detail: str | None = None
    na: str | None = None
    note: str | None = None


def lines(pack: Pack, list_id: str, language: Language) -> list[Line]:
    listing = pack.lists[list_id]
    return [
        Line(
            id=item.id,
            text=item.text.of(language),
            cite=pack.cite(listing, item),
            detail=item.detail.of(language) if item.detail else None,
            na=item.na.of(language) if item.na else None,
            note=item.note.of(language) if item.note else None,
        )
        for item in listing.items
    ]
