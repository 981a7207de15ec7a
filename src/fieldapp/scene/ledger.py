"""The log, read: what counts, what is decided, and what departs from the procedure.

`frontend/src/scene/ledger.ts` is its twin. Both pass the cases in `tests/cases/fold`.
"""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

from fieldapp.packs import Rulebook, holds
from fieldapp.scene import hooks
from fieldapp.scene.decisions import Decision, decide_subject
from fieldapp.scene.entries import Entry, milliseconds, read_all, same_call_sign
from fieldapp.scene.events import Data, Event
from fieldapp.scene.kinds import Kind, all_kinds, kind_of
from fieldapp.scene.victims import Victims

D = TypeVar("D", bound=Data)
STRIKE = "event.struck"
_CLOCK_TOLERANCE_MS = 300_000
_LONGEST_ANSWER_CHAIN = 4


class Deviation(NamedTuple):
    entry: Entry[Any]
    rule: str
    counts: bool


def _may_strike(striker: Entry[Any], target: Entry[Any]) -> bool:
    spec = target.spec
    if target.event.kind == STRIKE:
        return False
    if spec and spec.lifts and not holds(spec.lifts, target.fields):
        return striker.commands
    return striker.event.device == target.event.device or (striker.commands and not (spec and spec.personal))


class Ledger:
    def __init__(self, events: Iterable[Event], rules: Rulebook) -> None:
        self.rules = rules
        self.entries = sorted(read_all(events), key=lambda entry: (entry.at, entry.id))
        self._by_id = {entry.id.lower(): entry for entry in self.entries}
        self._times: dict[tuple[Entry[Any], int], int] = {}
        self._void = {entry: rule for entry in self.entries if (rule := self._voided_by(entry))}
        self._strikes: dict[Entry[Any], Entry[Any]] = {}
        for entry in self.entries:
            if entry.event.kind == STRIKE and self.counts(entry) and (target := self.get(entry.data.event)):
                self._strikes.setdefault(target, entry)
        self._counting: defaultdict[str, list[Entry[Any]]] = defaultdict(list)
        for entry in filter(self.counts, self.entries):
            self._counting[entry.event.kind].append(entry)
        self._decided: dict[str, dict[tuple[object, ...], Decision[Any]]] = {}

    def get(self, event_id: str) -> Entry[Any] | None:
        """An entry, whether it counts or not."""
        return self._by_id.get(event_id.lower())

    def counts(self, entry: Entry[Any]) -> bool:
        return entry.spec is not None and entry not in self._void and entry not in self._strikes

    def struck_by(self, entry: Entry[Any]) -> Entry[Any] | None:
        return self._strikes.get(entry)

    def of(self, struct: type[D]) -> list[Entry[D]]:
        """The entries of a kind that count, by `at`. Replaced decisions are among them."""
        return self._counting.get(kind_of(struct).name, [])

    def decision(self, struct: type[D], *subject: object) -> Decision[D] | None:
        spec = kind_of(struct)
        return self._decisions(spec).get(self._key(spec, subject))

    def decisions(self, struct: type[D]) -> list[Decision[D]]:
        """One for each subject, in the order in which they were first decided."""
        return list(self._decisions(kind_of(struct)).values())

    @cached_property
    def victims(self) -> list[str]:
        """One id for each person, in the order of their labels."""
        named = (victim for entry in filter(self.counts, self.entries) for victim in entry.referred("victim"))
        return sorted({self.victim(victim) for victim in named}, key=self._victims.number)

    def victim(self, victim: str) -> str:
        """The id that stands for this victim after any joins."""
        return self._victims.canonical(victim)

    def label(self, victim: str) -> str:
        return f"V{self._victims.number(victim)}"

    def call_sign(self, device: str) -> str | None:
        """The call sign of a device that has written in this log."""
        return self._call_signs.get(device)

    @cached_property
    def conflicts(self) -> list[Decision[Any]]:
        decided = (
            self._decisions(spec).values() for spec in all_kinds().values() if spec.subject is not None
        )
        found = [decision for decisions in decided for decision in decisions if decision.conflict]
        return sorted(found, key=lambda decision: (decision.current[0].at, decision.current[0].id))

    @cached_property
    def deviations(self) -> list[Deviation]:
        return [deviation for entry in self.entries for deviation in self.deviations_of(entry)]

    def deviations_of(self, entry: Entry[Any]) -> list[Deviation]:
        if entry.spec is None or entry in self._strikes:
            return []
        if entry in self._void:
            return [Deviation(entry, self._void[entry], counts=False)]
        author = {"service": entry.event.service, "role": entry.event.role, "commands": entry.commands}
        rules = {rule for test in hooks.DEVIATIONS.get(entry.spec.struct, ()) for rule in test(entry, self)}
        if entry.spec.by and not any(holds(who, author) for who in entry.spec.by):
            rules.add(hooks.OUTSIDE_ROLE)
        return [Deviation(entry, rule, counts=True) for rule in sorted(rules)]

    def time_of(self, entry: Entry[Any], depth: int = _LONGEST_ANSWER_CHAIN) -> int:
        """The time to show, in milliseconds: never after the server had it, nor before what it answers."""
        time = entry.at
        if (
            entry.event.received_at
            and time > (received := milliseconds(entry.event.received_at)) + _CLOCK_TOLERANCE_MS
        ):
            time = received
        # Remembered, or entries that name each other many times over would take for ever.
        if (entry, depth) not in self._times:
            causes = filter(None, map(self.get, entry.referred("event"))) if depth else ()
            self._times[entry, depth] = max([time, *(self.time_of(cause, depth - 1) + 1 for cause in causes)])
        return self._times[entry, depth]

    @cached_property
    def timeline(self) -> list[Entry[Any]]:
        """Every entry, by the time to show."""
        return sorted(self.entries, key=self.time_of)

    @cached_property
    def _victims(self) -> Victims:
        return Victims(
            self.entries, (join.referred("victim") for join in self._counting.get("victim.joined", ()))
        )

    @cached_property
    def _call_signs(self) -> dict[str, str]:
        return {entry.event.device: entry.event.call_sign for entry in self.entries}

    def _voided_by(self, entry: Entry[Any]) -> str | None:
        if entry.spec is None:
            return None
        if entry.spec.lifts and holds(entry.spec.lifts, entry.fields) and not entry.commands:
            return hooks.NO_RIGHT_TO_LIFT
        if (
            entry.spec.name == STRIKE
            and (target := self.get(entry.data.event))
            and not _may_strike(entry, target)
        ):
            return hooks.NO_RIGHT_TO_STRIKE
        return next(
            filter(None, (test(entry, self) for test in hooks.VOIDS.get(entry.spec.struct, ()))), None
        )

    def _key(self, spec: Kind, subject: Iterable[object]) -> tuple[object, ...]:
        canonical = {"victim": self.victim, "call_sign": same_call_sign, "event": str.lower}
        return tuple(
            canonical.get(spec.refers.get(name, ""), str)(value) if isinstance(value, str) else value
            for name, value in zip(spec.subject or (), subject, strict=True)
        )

    def _decisions(self, spec: Kind) -> dict[tuple[object, ...], Decision[Any]]:
        if spec.name not in self._decided:
            counting = self._by_subject(spec, self._counting.get(spec.name, ()))
            struck = self._by_subject(
                spec, (e for e in self._strikes if e.spec is spec and e not in self._void)
            )
            self._decided[spec.name] = {
                key: decide_subject(spec, entries, struck.get(key, [])) for key, entries in counting.items()
            }
        return self._decided[spec.name]

    def _by_subject(
        self, spec: Kind, entries: Iterable[Entry[Any]]
    ) -> dict[tuple[object, ...], list[Entry[Any]]]:
        groups: dict[tuple[object, ...], list[Entry[Any]]] = {}
        for entry in entries:
            groups.setdefault(self._key(spec, (entry.fields[n] for n in spec.subject or ())), []).append(
                entry
            )
        return groups
