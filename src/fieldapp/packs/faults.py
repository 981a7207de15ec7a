"""A mistake in a pack, and how it is told."""

from collections.abc import Iterable
from difflib import get_close_matches
from typing import NamedTuple

Where = tuple[str | int, ...]
_MOST_CHOICES = 12


class Fault(NamedTuple):
    """`where` leads from the top of a pack to the value, as `("limits", "plan_a", "unit")`."""

    where: Where
    cause: str


class PackError(ValueError):
    """Packs that cannot be used. Each line of the message is `FILE:LINE: CAUSE`."""

    def __init__(self, *mistakes: str) -> None:
        super().__init__("\n".join(mistakes))
        self.mistakes = mistakes


def choices(wrong: str, right: Iterable[str]) -> str:
    """What to write instead, to end a message with."""
    known = sorted(right)
    if near := get_close_matches(wrong, known, 1, 0.75) or get_close_matches(wrong.lower(), known, 1, 0.75):
        return f". Did you mean `{near[0]}`?"
    return f". Use one of: {', '.join(known)}" if 0 < len(known) <= _MOST_CHOICES else ""
