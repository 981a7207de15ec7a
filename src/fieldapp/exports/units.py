"""The units that took part in an incident, and their times."""

from dataclasses import dataclass, field
from typing import Any

from fieldapp.exports.account import Account
from fieldapp.scene import Entry
from fieldapp.scene.entries import same_call_sign
from fieldapp.scene.features.alerts import UnitAlerted, UnitAnswered
from fieldapp.scene.features.people import UnitStatusSet
from fieldapp.scene.phase import presence, shows_arrival


@dataclass
class Unit:
    """`steps` has the first entry of each: `alerted`, and the unit statuses. A unit needs no device."""

    call_sign: str
    written: list[Entry[Any]] = field(default_factory=list)
    steps: dict[str, Entry[Any]] = field(default_factory=dict)

    @property
    def service(self) -> str | None:
        return self.written[0].event.service if self.written else None


def units_of(account: Account) -> list[Unit]:
    units: dict[str, Unit] = {}

    def unit(call_sign: str) -> Unit:
        return units.setdefault(same_call_sign(call_sign), Unit(call_sign))

    for entry in account.ledger.timeline:
        author = unit(entry.event.call_sign)
        author.written.append(entry)
        if not account.ledger.counts(entry):
            continue
        if isinstance(entry.data, UnitStatusSet):
            unit(entry.data.unit).steps.setdefault(entry.data.status, entry)
        elif isinstance(entry.data, UnitAlerted):
            for device in entry.data.to:
                unit(account.call_sign(device)).steps.setdefault("alerted", entry)
        elif isinstance(entry.data, UnitAnswered) and entry.data.going:
            author.steps.setdefault("en_route", entry)
    return list(units.values())


def on_scene(account: Account) -> list[Unit]:
    """Those whose status says so; or that have none, have worked there, and whose service has not left."""
    ledger, services = account.ledger, presence(account.ledger)

    def is_there(unit: Unit) -> bool:
        if status := ledger.decision(UnitStatusSet, unit.call_sign):
            return status.data.status == "on_scene"
        worked = any(ledger.counts(entry) and shows_arrival(entry) for entry in unit.written)
        return worked and services.get(unit.service or "") != "left"

    return list(filter(is_there, units_of(account)))
