"""Who must be told of what, as a log stands now."""

from collections.abc import Collection, Iterator
from typing import Any, Literal, NamedTuple

from msgspec import Struct

from fieldapp.packs.tables import decide
from fieldapp.scene.entries import Entry, milliseconds
from fieldapp.scene.features.alerts import UnitAlerted, UnitAnswered
from fieldapp.scene.features.incident import IncidentOpened
from fieldapp.scene.features.orders import OrderIssued
from fieldapp.scene.features.people import EvacuationCalled, EvacuationLifted
from fieldapp.scene.features.stop import StopCalled, StopLifted, standing
from fieldapp.scene.ledger import Ledger
from fieldapp.scene.orders import Order, orders_of
from fieldapp.scene.overdue import stands
from fieldapp.scene.summary import summary_of
from fieldapp.store import Membership

Topic = Literal["incident", "call_out", "order", "cancelled", "unanswered", "stop", "evacuation", "test"]

# Later than this, an alert would mislead more than it helps. The app still shows whatever stands.
TTL_S = 15 * 60
TRIGGERS = frozenset(
    {
        "incident.opened",
        "unit.alerted",
        "order.issued",
        "order.repeated",
        "order.cancelled",
        "stop.called",
        "evacuation.called",
    }
)


class Message(Struct, frozen=True, omit_defaults=True):
    """A push's whole payload. It may show on a locked screen, so it holds no text but the author's call sign."""

    topic: Topic
    incident: str | None = None
    event: str | None = None
    sender: str | None = None
    priority: str | None = None
    drill: bool = False
    lang: str | None = None


class Alert(NamedTuple):
    """`cause` is the event that raises it; `about` the one that a tap opens."""

    topic: Topic
    device: str
    cause: Entry[Any]
    about: Entry[Any]
    delay_s: float = 0

    @property
    def key(self) -> str:
        return f"{self.cause.id}/{self.device}/{self.topic}/{self.delay_s:g}"

    @property
    def raised_at(self) -> float:
        return milliseconds(self.cause.event.received_at or self.cause.event.at) / 1000

    def message(self, incident: str, ledger: Ledger) -> Message:
        about = self.about
        priority = about.data.priority if isinstance(about.data, OrderIssued) else None
        return Message(
            self.topic, incident, about.id, about.event.call_sign, priority, summary_of(ledger).drill
        )


def _of_order(order: Order, ledger: Ledger) -> Iterator[Alert]:
    entry = order.entry
    if not isinstance(entry.data, OrderIssued):
        return
    timing = decide(
        ledger.rules["gran-canaria"].tables["order_escalation"], {"priority": entry.data.priority}
    )
    for device, progress in order.to.items():
        left_out = order.amended_by if order.amended_by and device not in order.amended_by.data.to else None
        if (ended := order.cancelled or left_out) and not progress.finished:
            yield Alert("cancelled", device, ended, entry)
        elif stands(order, ledger) and not (progress.answered or progress.query):
            cause = progress.repeated or entry
            yield Alert("order", device, cause, entry)
            if timing:
                yield Alert("order", device, cause, entry, timing.then["remind_s"])
                yield Alert("unanswered", entry.event.device, cause, entry, timing.then["radio_s"])


def _of_incident(ledger: Ledger, admitted: Collection[Membership]) -> Iterator[Alert]:
    opened = ledger.decision(IncidentOpened)
    # One person's drill wakes nobody else.
    if opened and not opened.data.drill:
        first = opened.history[0]
        yield from (Alert("incident", to.device, first, first) for to in admitted if to.incident is None)
    answered = {(answer.data.alert.lower(), answer.event.device) for answer in ledger.of(UnitAnswered)}
    for call in ledger.of(UnitAlerted):
        silent = (device for device in call.data.to if (call.id.lower(), device) not in answered)
        yield from (Alert("call_out", device, call, call) for device in silent)


def _of_alarms(ledger: Ledger, admitted: Collection[Membership]) -> Iterator[Alert]:
    """For whoever takes part: its guests, and the devices that have written in the log or are named there."""
    taking_part = {to.device for to in admitted if to.incident is not None}
    for entry in ledger.entries:
        taking_part.update((entry.event.device, *entry.referred("device")))
    for device in taking_part:
        for stop in standing(ledger, StopCalled, StopLifted):
            yield Alert("stop", device, stop, stop)
        for evacuation in standing(ledger, EvacuationCalled, EvacuationLifted):
            yield Alert("evacuation", device, evacuation, evacuation)


def alerts_of(ledger: Ledger, admitted: Collection[Membership]) -> dict[str, Alert]:
    """By key. Whatever has been answered, lifted or struck is left out, and so is every device not `admitted`."""
    alerts = list(_of_alarms(ledger, admitted))
    # Anyone can close an incident, so closing one lifts no alarm.
    if not summary_of(ledger).closed:
        alerts += _of_incident(ledger, admitted)
        alerts += (alert for order in orders_of(ledger) for alert in _of_order(order, ledger))
    devices = {member.device for member in admitted}
    return {
        alert.key: alert
        for alert in alerts
        if alert.device in devices
        and (alert.device != alert.cause.event.device or alert.topic == "unanswered")
    }
