"""Figures as Markdown."""

import statistics
from collections.abc import Iterable, Sequence


def figure(value: float) -> str:
    """Two or three digits, which is all that a benchmark can tell."""
    return f"{float(f'{value:.3g}'):,.{0 if value >= 20 else 1 if value >= 2 else 2}f}"


def spread(values: Sequence[float], unit: str) -> str:
    """The median of the rounds, then the least and the greatest."""
    return f"{figure(statistics.median(values))}{unit} ({figure(min(values))}–{figure(max(values))})"


def verdict(holds: bool) -> str:
    return "met" if holds else "**missed**"


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [f"| {' | '.join(cells)} |" for cells in (head, *rows)]
    return "\n".join([lines[0], "|" + "---|" * len(head), *lines[1:]])
