"""The facts that the tools read, learnt from a built-in pack, so that no second description can go stale.

A *slot* is one place in every entry of a list or table, such as `then.plan` of the table `plan`. The built-in
values of a slot give its type, its keys, and the vocabulary that its words come from.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from typing import Any, NamedTuple

import msgspec

from fieldapp.packs.faults import Fault, Where, choices
from fieldapp.packs.model import Listing, Pack, Table

Slot = tuple[str, ...]
Vocabularies = Collection[frozenset[str]]
BOUNDS = frozenset({"gte", "gt", "lte", "lt"})
_TYPES = {
    bool: "true or false",
    int: "a number",
    float: "a number",
    str: "text",
    list: "a list",
    dict: "a mapping",
}
# Tables that one piece of code reads, and so are given the same facts.
_FAMILY = re.compile(r"^(dispatch|dual|weather)_|\.(?:automatic|deferred)$")
# The tactics' answers and conditions, as their moves name them.
_PREFIXED = {"answer": "fields", "condition": "conditions"}


class Seen(NamedTuple):
    slot: Slot
    value: Any
    where: Where


def _walk(value: Any, slot: Slot, where: Where) -> Iterator[Seen]:
    in_condition = "when" in slot[2:-1]
    if in_condition and isinstance(value, dict) and value and value.keys() <= BOUNDS:
        value = list(value.values())
    if not (in_condition and isinstance(value, list)):
        yield Seen(slot, value, where)
    if isinstance(value, list):
        for place, each in enumerate(value):
            yield from _walk(each, slot if in_condition else (*slot, "[]"), (*where, place))
    elif isinstance(value, dict):
        for key, each in value.items():
            yield from _walk(each, (*slot, key), (*where, key))


def _values(name: str, rule: Listing | Table) -> Iterator[Seen]:
    if isinstance(rule, Listing):
        for place, item in enumerate(rule.items):
            yield from _walk(item.facts, ("lists", name, "facts"), ("lists", name, "items", place, "facts"))
            yield Seen(("lists", name, "group"), item.group, ("lists", name, "items", place, "group"))
        return
    family = _FAMILY.search(name)
    asked = (family[1] or "tactic") if family else name
    answered = name if asked in ("dual", "weather") else asked
    for place, row in enumerate(rule.rows):
        where = ("tables", name, "rows", place)
        yield from _walk(msgspec.to_builtins(row.when), ("tables", asked, "when"), (*where, "when"))
        yield from _walk(row.then, ("tables", answered, "then"), (*where, "then"))


def _all_values(pack: Pack) -> Iterator[Seen]:
    for _, name, rule in pack.rules():
        if isinstance(rule, Listing | Table):
            yield from _values(name, rule)


def _ids(pack: Pack) -> dict[str, frozenset[str]]:
    return {name: frozenset(item.id for item in each.items) for name, each in pack.lists.items()}


def _type(value: object) -> str:
    return _TYPES.get(type(value), "empty")


class Shapes:
    """`fixed` are the sets of words that the program itself knows, such as the values of an event's field."""

    def __init__(self, base: Pack, own: Pack, fixed: Vocabularies) -> None:
        self._own, self._fixed = own, [*fixed, BOUNDS]
        self._were, self._are = _ids(base), _ids(own)
        self._known: defaultdict[Slot, list[Any]] = defaultdict(list)
        for slot, value, _ in _all_values(base):
            self._known[slot].append(value)
        self._vocabularies: dict[tuple[Slot, bool], frozenset[str] | None] = {}

    def misfits(self) -> Iterator[Fault]:
        for slot, value, where in _all_values(self._own):
            known = self._known.get(slot) or self._siblings(slot)
            types = set(map(_type, known))
            if known and _type(value) not in types and slot[2:] != ("group",):
                yield Fault(where, f"it must be {' or '.join(sorted(types))}, not {_type(value)}")
            elif value is None and known and "empty" not in types:
                yield Fault(where, "every item of this list needs a `group`")
            elif isinstance(value, dict) and self._known.get(slot):
                yield from self._keys(slot, value, where)
            elif isinstance(value, str):
                if (words := self._vocabulary(slot)) is not None and value not in words:
                    yield Fault(where, f"nothing is called `{value}`{choices(value, words)}")
            elif _type(value) == "a number" and value < 0 and self._never_negative(slot, known):
                yield Fault(where, "it cannot be negative")

    def _never_negative(self, slot: Slot, known: list[Any]) -> bool:
        numbers = [each for each in known if _type(each) == "a number"]
        return bool(numbers) and min(numbers) >= 0 and not slot[1].startswith("weather")

    def _siblings(self, slot: Slot) -> list[Any]:
        """A new key of a mapping such as `units` takes the kind of value that the others have."""
        parents = self._known.get(slot[:-1], []) if len(slot) > 4 and "when" not in slot else []
        return [each for parent in parents if isinstance(parent, dict) for each in parent.values()]

    def _vocabulary(self, slot: Slot, *, keys: bool = False) -> frozenset[str] | None:
        """Every list and fixed set that holds all of the slot's built-in words; None if they are free text."""
        if (slot, keys) not in self._vocabularies:
            known = self._known.get(slot, [])
            if keys:
                known = [key for each in known if isinstance(each, dict) for key in each]
            used = {each for each in known if isinstance(each, str)}
            found = [self._are[name] for name, ids in self._were.items() if used <= ids]
            found += [words for words in self._fixed if used <= words]
            free = frozenset(used) if keys else None
            self._vocabularies[slot, keys] = frozenset().union(*found) if used and found else free
        return self._vocabularies[slot, keys]

    def _keys(self, slot: Slot, value: Mapping[str, Any], where: Where) -> Iterator[Fault]:
        known = [each for each in self._known[slot] if isinstance(each, dict)]
        allowed = set(self._vocabulary(slot, keys=True) or ())
        if slot[2:] == ("facts",):
            allowed |= {"private"}.union(*known)
        elif slot[2:] == ("then",) and slot[1].startswith("weather_"):
            allowed |= {"yellow", "orange", "red"}
        for key in value:
            prefix, _, rest = key.partition(".")
            if key not in allowed and rest not in self._are.get(_PREFIXED.get(prefix, ""), ()):
                yield Fault((*where, key), f"no tool knows the fact `{key}` here{choices(key, allowed)}")
        if slot[2:] in (("facts",), ("then",)):
            for key in sorted(set(known[0]).intersection(*known) - value.keys()):
                yield Fault(where, f"`{key}` is missing, and the tools need it")
