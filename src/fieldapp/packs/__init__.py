"""The procedures as data: one folder a region, their format, and their loader."""

from collections.abc import Mapping

from fieldapp.packs.faults import PackError
from fieldapp.packs.loader import CORE, built_in_packs
from fieldapp.packs.model import Item, Language, Limit, Listing, Pack, Row, Table, Text
from fieldapp.packs.tables import decide, holds

Rulebook = Mapping[str, Pack]

__all__ = [
    "CORE", "Item", "Language", "Limit", "Listing", "Pack", "PackError", "Row", "Rulebook", "Table", "Text",
    "built_in_packs", "decide", "holds",
]  # fmt: skip
