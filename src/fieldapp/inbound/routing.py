"""What a CAP alert is to this server: news of an incident, a warning for an area, or nothing to act on."""

from datetime import UTC, datetime
from typing import Annotated, Literal

from msgspec import Meta, Struct

from fieldapp.inbound import openings, warnings
from fieldapp.inbound.cap import Alert
from fieldapp.store import Membership, Store
from fieldapp.store.pack_archive import PackArchive

Use = Literal["incident", "warning"]
_OF_AN_AREA = {"met", "geo", "env"}


class AlertOutcome(Struct, frozen=True, omit_defaults=True):
    outcome: Annotated[str, Meta(description="opened, updated, duplicate, warning, cancelled or ignored.")]
    incident: str | None = None
    reason: Annotated[str | None, Meta(description="Why it was ignored.")] = None


def use_of(alert: Alert) -> Use:
    categories = {category for info in alert.infos for category in info.categories}
    return "warning" if categories and categories <= _OF_AN_AREA else "incident"


def _ignored(reason: str) -> AlertOutcome:
    return AlertOutcome("ignored", reason=reason)


async def _warn(store: Store, alert: Alert, now: datetime) -> AlertOutcome:
    if alert.status != "Actual":
        return _ignored("An exercise's warning is never shown, since real incidents would show it too.")
    shaped = any(area.polygons or area.circles for info in alert.infos for area in info.areas)
    if await warnings.keep(store.records, alert, now):
        return AlertOutcome("warning") if shaped else _ignored("It has no polygon or circle to place it by.")
    if alert.message_type == "Cancel":
        return AlertOutcome("cancelled")
    return _ignored("It has expired or been replaced, or its severity is Minor.")


async def take_alert(
    store: Store, packs: PackArchive, sender: Membership, alert: Alert, use: Use | None, now: float
) -> AlertOutcome:
    if alert.status not in ("Actual", "Exercise") or alert.message_type in ("Ack", "Error"):
        return _ignored(
            f"A message of status {alert.status} and type {alert.message_type} calls for no action."
        )
    # A cancellation often has no `info`, so only what it refers to tells what it is about.
    if (use or use_of(alert)) == "warning" or (
        alert.message_type == "Cancel" and not await openings.known_incident(store, alert)
    ):
        return await _warn(store, alert, datetime.fromtimestamp(now, UTC))
    incident, outcome = await openings.enter(store, packs, sender, alert, now)
    return AlertOutcome(outcome, incident)
