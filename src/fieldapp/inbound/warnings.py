"""Warnings, such as AEMET's: kept while they last, and shown on the incidents in their area."""

from datetime import datetime, timedelta
from typing import Annotated, Literal

from msgspec import Meta, Struct

from fieldapp.inbound.areas import Point
from fieldapp.inbound.cap import Alert, Info, key_of
from fieldapp.packs import Language
from fieldapp.store.records import Records

Level = Literal["red", "orange", "yellow"]

_KEPT, _ENDED = "warnings", "warnings_ended"
# AEMET's green is Minor, and means that there is no warning.
_LEVELS: dict[str, Level] = {"Extreme": "red", "Severe": "orange", "Moderate": "yellow", "Unknown": "yellow"}
_NOTICE = timedelta(hours=1)
_WITH_NO_EXPIRY = timedelta(hours=24)
_ENDINGS_LAST = timedelta(days=30)


class AreaWarning(Struct, frozen=True):
    id: str
    level: Level
    headline: str
    description: str
    instruction: str
    sender: str
    show_from: Annotated[datetime, Meta(description="An hour before its onset, if it is effective by then.")]
    onset: datetime
    expires: datetime


def _expiry(alert: Alert, info: Info) -> datetime:
    return info.expires or (info.onset or info.effective or alert.sent) + _WITH_NO_EXPIRY


def lasts(alert: Alert, now: datetime) -> bool:
    return any(info.severity in _LEVELS and now < _expiry(alert, info) for info in alert.infos)


async def keep(records: Records, alert: Alert, now: datetime) -> bool:
    """Whether it is now in force, or will be. What it replaces is remembered, as that may arrive after it."""
    for reference in alert.references if alert.message_type != "Alert" else ():
        await records.put(_ENDED, key_of(*reference), now)
        await records.delete(_KEPT, key_of(*reference))
    ended = await records.get(_ENDED, alert.key, datetime)
    if ended or alert.message_type == "Cancel" or not lasts(alert, now):
        return False
    await records.put(_KEPT, alert.key, alert)
    return True


async def drop_expired(records: Records, now: datetime) -> None:
    for key, alert in (await records.all(_KEPT, Alert)).items():
        if not lasts(alert, now):
            await records.delete(_KEPT, key)
    for key, ended in (await records.all(_ENDED, datetime)).items():
        if ended + _ENDINGS_LAST < now:
            await records.delete(_ENDED, key)


async def kept(records: Records) -> list[Alert]:
    return list((await records.all(_KEPT, Alert)).values())


def _warning(alert: Alert, place: int, info: Info) -> AreaWarning:
    effective = info.effective or min(alert.sent, info.onset or alert.sent)
    onset = info.onset or effective
    return AreaWarning(
        id=f"{alert.key[:16]}.{place}",
        level=_LEVELS[info.severity],
        headline=info.headline or info.event,
        description=info.description,
        instruction=info.instruction,
        sender=info.sender_name or alert.sender,
        show_from=max(effective, onset - _NOTICE),
        onset=onset,
        expires=_expiry(alert, info),
    )


def warnings_at(alerts: list[Alert], point: Point, language: Language, now: datetime) -> list[AreaWarning]:
    """The gravest first. Those yet to begin are among them, so that a device shows them with no signal."""
    found = [
        _warning(alert, place, info)
        for alert in alerts
        for place, info in enumerate(alert.in_language(language))
        if info.severity in _LEVELS
        and now < _expiry(alert, info)
        and any(area.contains(point) for area in info.areas)
    ]
    return sorted(found, key=lambda each: (list(_LEVELS.values()).index(each.level), each.onset, each.id))
