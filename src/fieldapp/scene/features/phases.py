"""The phase of the Valencia plan in the state, and what is done out of its order."""

from collections.abc import Iterator
from typing import Any

from fieldapp.scene.entries import Entry
from fieldapp.scene.features.final import FinalChecked, RoadReopened
from fieldapp.scene.hooks import OUTSIDE_ROLE, deviates, rule, view
from fieldapp.scene.ledger import Ledger
from fieldapp.scene.phase import final_done, phase_of, presence, unmet_for_reopening

UNAUTHORISED = rule(
    "final.unauthorised",
    "Hecho sin la autorización de Tráfico",
    "Done without the traffic police's authorisation",
    "Valencia §8.5.4, §8.5.5",
)
TOO_SOON = rule(
    "road.too_soon",
    "Vía reabierta sin cumplir todas las condiciones",
    "Road reopened before every precondition was met",
    "Valencia §8.5.6",
)


@deviates(FinalChecked)
def by_its_service_once_authorised(entry: Entry[FinalChecked], ledger: Ledger) -> Iterator[str]:
    task = ledger.rules["valencia"].lists["final_tasks"].item(entry.data.item)
    if task is None or entry.data.result == "fail":
        return
    if task.facts.get("service", entry.event.service) != entry.event.service:
        yield OUTSIDE_ROLE
    if entry.data.result == "pass" and not all(
        final_done(ledger, need) for need in task.facts.get("needs", ())
    ):
        yield UNAUTHORISED


@deviates(RoadReopened)
def reopened_with_everything_met(entry: Entry[RoadReopened], ledger: Ledger) -> Iterator[str]:
    if entry.data.unmet or unmet_for_reopening(ledger):
        yield TOO_SOON


@view
def phase(ledger: Ledger) -> dict[str, Any]:
    return {"phase": phase_of(ledger), "services": presence(ledger)}
