"""The times and departures of one incident, for comparing it with others. Nothing here is clinical."""

from collections import Counter
from collections.abc import Iterator
from typing import Annotated, Literal

from msgspec import Meta, Struct

from fieldapp.scene.decisions import Decision
from fieldapp.scene.features.extrication import PlanChosen, VictimFreed, target_seconds
from fieldapp.scene.features.incident import IncidentOpened
from fieldapp.scene.features.zones import ZonesSet
from fieldapp.scene.ledger import Ledger
from fieldapp.scene.orders import orders_of
from fieldapp.scene.sentences import is_clinical


class Extrication(Struct, frozen=True):
    plan: Literal["emergency", "a", "b"]
    target_s: int
    seconds: Annotated[int | None, Meta(description="From the start of the last plan; null if never freed.")]


class Measures(Struct, frozen=True):
    zones_s: Annotated[int | None, Meta(description="From the opening to the first zones; null if none.")]
    extrications: list[Extrication]
    acknowledgements_s: Annotated[
        list[int | None],
        Meta(description="For each order and addressee, to their first answer; null if none."),
    ]
    deviations: Annotated[dict[str, int], Meta(description="How often each rule was broken.")]


def _seconds(start: int, end: int | None) -> int | None:
    return None if end is None else max(0, end - start) // 1000


def plan_start(decision: Decision[PlanChosen], ledger: Ledger) -> int:
    """When the ruling plan began. Choosing it again, as when a conflict is settled, does not restart it."""
    same = {entry for entry in decision.history if entry.data.plan == decision.data.plan}
    stint = [entry for entry in decision.current if entry in same]
    for entry in stint:
        earlier = {ledger.get(replaced) for replaced in entry.event.replaces or ()}
        stint += [each for each in same if each in earlier and each not in stint]
    return min(map(ledger.time_of, stint))


def _extrications(ledger: Ledger) -> Iterator[Extrication]:
    freed = {ledger.victim(e.data.victim): ledger.time_of(e) for e in reversed(ledger.of(VictimFreed))}
    for decision in ledger.decisions(PlanChosen):
        plan, end = decision.data.plan, freed.get(ledger.victim(decision.data.victim))
        yield Extrication(
            plan, target_seconds(plan, ledger.rules), _seconds(plan_start(decision, ledger), end)
        )


def _acknowledgements(ledger: Ledger) -> Iterator[int | None]:
    # An order given by radio is logged after the fact, so its times say nothing of the answer.
    for order in (order for order in orders_of(ledger) if not order.by_radio):
        for each in order.to.values():
            answers = (each.received, each.understood, each.query, each.declined, each.reported, each.heard)
            first = min((ledger.time_of(answer) for answer in answers if answer), default=None)
            if first is not None or not (order.cancelled or order.amended_by):
                yield _seconds(ledger.time_of(order.entry), first)


def measures_of(ledger: Ledger) -> Measures:
    opened = min(map(ledger.time_of, ledger.of(IncidentOpened)), default=None)
    zoned = min(map(ledger.time_of, ledger.of(ZonesSet)), default=None)
    broken = Counter(each.rule for each in ledger.deviations if not is_clinical(each.entry, ledger))
    return Measures(
        zones_s=None if opened is None else _seconds(opened, zoned),
        extrications=list(_extrications(ledger)),
        acknowledgements_s=list(_acknowledgements(ledger)),
        deviations=dict(broken),
    )
