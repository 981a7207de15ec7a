"""Victims get random ids offline; their labels, and which of them are one person, are derived."""

from collections.abc import Iterable
from typing import Any

from fieldapp.scene.entries import Entry


class Victims:
    def __init__(self, entries: Iterable[Entry[Any]], joins: Iterable[list[str]]) -> None:
        # Struck and joined victims keep their numbers, so that V3 stays V3 on the radio.
        self._numbers: dict[str, int] = {}
        for entry in entries:
            for victim in entry.referred("victim"):
                self._numbers.setdefault(victim, len(self._numbers) + 1)
        self._same_as: dict[str, str] = {}
        for join in joins:
            first, *others = sorted({self.canonical(victim) for victim in join}, key=self.number)
            self._same_as.update(dict.fromkeys(others, first))

    def canonical(self, victim: str) -> str:
        """The id under which this person was first logged."""
        while victim in self._same_as:
            victim = self._same_as[victim]
        return victim

    def number(self, victim: str) -> int:
        return self._numbers.get(self.canonical(victim), 0)
