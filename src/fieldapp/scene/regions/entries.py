"""Reading what one part of a pack says of another."""

from fieldapp.packs import Item, Language, Pack, Text


def entry(pack: Pack, list_id: str, item_id: str) -> Item:
    """An id that its list lacks stands for itself, so that a slip in a pack hides no rule."""
    return pack.lists[list_id].item(item_id) or Item(id=item_id, text=Text(es=item_id))


def texts(items: list[Item], language: Language) -> list[str]:
    return [item.text.of(language) for item in items]


def said(language: Language, *parts: Text | None) -> list[str]:
    return [part.of(language) for part in parts if part]
