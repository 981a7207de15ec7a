"""The partner check before work in or beside the water."""

from typing import Literal

from msgspec import Struct

from fieldapp.packs import Rulebook
from fieldapp.scene.checks import Line, lines
from fieldapp.scene.toolbox import Query, tool


class EfiQuery(Query, frozen=True, kw_only=True):
    role: Literal["swimmer", "shore"] = "swimmer"


class EfiAnswer(Struct, omit_defaults=True):
    role: str
    checks: list[Line]
    cite: str
    quick_release: list[Line] | None = None
    note: str | None = None


@tool("efi")
def efi(query: EfiQuery, rules: Rulebook) -> EfiAnswer:
    """The partner check for a rescue swimmer, or for someone who works on the bank."""
    pack = rules["gran-canaria"]
    list_id = f"efi_{query.role}"
    listing = pack.lists[list_id]
    return EfiAnswer(
        role=query.role,
        checks=lines(pack, list_id, query.lang),
        cite=pack.cite(listing),
        quick_release=lines(pack, "quick_release_steps", query.lang) if query.role == "swimmer" else None,
        note=listing.note.of(query.lang) if listing.note else None,
    )
