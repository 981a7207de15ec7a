"""Which of the events on one subject are current, and which rules. Order of arrival plays no part."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Generic

from msgspec.structs import replace

from fieldapp.scene.entries import D_co, Entry
from fieldapp.scene.kinds import Kind


@dataclass(frozen=True)
class Decision(Generic[D_co]):
    """`data` is what rules: the ruling event's, with the larger or smaller figure where that is the cautious one."""

    data: D_co
    ruling: Entry[D_co]
    current: list[Entry[D_co]]
    history: list[Entry[D_co]]
    conflict: bool


def _reach(start: Sequence[str], edges: dict[str, list[str]], through: Callable[[str], bool]) -> set[str]:
    seen: set[str] = set()
    waiting = list(start)
    while waiting:
        if (node := waiting.pop()) not in seen:
            seen.add(node)
            if through(node):
                waiting += edges[node]
    return seen


def _replaced(edges: dict[str, list[str]]) -> set[str]:
    """The nodes that an edge points at, leaving out the edges of cycles."""
    pointed_at = dict.fromkeys(edges, 0)
    for targets in edges.values():
        for target in targets:
            pointed_at[target] += 1
    replaced: set[str] = set()
    # Peeling from the newest events settles an honest log in one pass; only cycles leave anything over.
    free = [node for node, count in pointed_at.items() if count == 0]
    while free:
        for target in edges[free.pop()]:
            replaced.add(target)
            pointed_at[target] -= 1
            if pointed_at[target] == 0:
                free.append(target)
    for node in (node for node, count in pointed_at.items() if count):
        replaced.update(t for t in edges[node] if node not in _reach([t], edges, lambda _: True))
    return replaced


def _current(counting: list[Entry[Any]], struck: list[Entry[Any]]) -> list[Entry[Any]]:
    entries = {entry.id.lower(): entry for entry in (*counting, *struck)}
    named = {
        key: [target for listed in entry.event.replaces or () if (target := listed.lower()) in entries]
        for key, entry in entries.items()
    }
    gone = {entry.id.lower() for entry in struck}
    # Striking the middle of a chain must not bring its start back: who replaced it replaced that too.
    edges = {
        key: list(_reach(targets, named, gone.__contains__) - gone)
        for key, targets in named.items()
        if key not in gone
    }
    replaced = _replaced(edges)
    return [entry for entry in counting if entry.id.lower() not in replaced]


def _risk(spec: Kind, entry: Entry[Any]) -> list[float]:
    risk: list[float] = []
    for name, caution in spec.cautious.items():
        value = entry.fields[name]
        if not isinstance(caution, str):
            risk.append(caution.index(value) if value in caution else len(caution))
        else:
            risk.append(float("inf") if value is None else -value if caution == "max" else value)
    return risk


def decide_subject(spec: Kind, counting: list[Entry[Any]], struck: list[Entry[Any]]) -> Decision[Any]:
    """`counting` is ordered by `at`, then `id`, and is not empty."""
    current = _current(counting, struck)
    ruling = min(reversed(current), key=lambda entry: _risk(spec, entry))
    figures = {
        name: (max if caution == "max" else min)(values)
        for name, caution in spec.cautious.items()
        if isinstance(caution, str) and (values := [v for e in current if (v := e.fields[name]) is not None])
    }
    conflict = any(entry.fields[name] != ruling.fields[name] for entry in current for name in spec.value)
    return Decision(replace(ruling.data, **figures), ruling, current, counting, conflict)
