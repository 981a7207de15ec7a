"""Instants in an incident's own time zone, written so that none can be taken for another."""

from collections.abc import Collection
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

from fieldapp.scene.places.model import in_canaries

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
# An implausible time is never refused, and the calendar's first and last days have no local time.
_EARLIEST, _LATEST = (datetime(year, 1, 2, tzinfo=UTC) - _EPOCH for year in (1, 9999))


def utc(ms: int) -> datetime:
    return _EPOCH + min(max(timedelta(milliseconds=ms), _EARLIEST), _LATEST)


def zone_of(named: str | None, point: tuple[float, float] | None, region: str) -> ZoneInfo:
    """The zone that the opening names; or else that of its coordinates, or of the server's region."""
    try:
        return ZoneInfo(named or "")
    except (KeyError, ValueError, OSError):
        canaries = in_canaries(*point) if point else region == "gran-canaria"
        return ZoneInfo("Atlantic/Canary" if canaries else "Europe/Madrid")


def offset(moment: datetime) -> str:
    """Such as `UTC+2` or `UTC+5:30`."""
    digits = moment.strftime("%z")
    minutes = "" if digits[3:5] == "00" else f":{digits[3:5]}"
    return f"UTC{digits[0]}{int(digits[1:3])}{minutes}"


def date(moment: datetime) -> str:
    return f"{moment:%d/%m}/{moment.year:04}"


def duration(ms: int) -> str:
    """Such as `7 min 05 s` or `1 h 12 min`. Never negative, whatever a wrong clock says."""
    minutes, seconds = divmod(max(0, ms) // 1000, 60)
    if minutes >= 60:
        return f"{minutes // 60} h {minutes % 60:02} min"
    if not minutes:
        return f"{seconds} s"
    return f"{minutes} min {seconds:02} s" if seconds else f"{minutes} min"


class LocalTime:
    """Writes the times of one incident, which began at `start` and has entries at `instants`."""

    def __init__(self, zone: ZoneInfo, start: int, instants: Collection[int]) -> None:
        self.zone = zone
        self._first_day = self.moment(start).date()
        moments = [self.moment(ms) for ms in instants]
        self.offsets = list(dict.fromkeys(map(offset, moments)))
        repeats = any(m.replace(fold=0).utcoffset() != m.replace(fold=1).utcoffset() for m in moments)
        self._with_offset = repeats or len(self.offsets) > 1

    def moment(self, ms: int) -> datetime:
        return utc(ms).astimezone(self.zone)

    def clock(self, ms: int) -> str:
        """With its date on any day but the first, and with its offset where the clocks change."""
        moment = self.moment(ms)
        day = "" if moment.date() == self._first_day else f"{date(moment)} "
        return f"{day}{moment:%H:%M:%S}{f' {offset(moment)}' if self._with_offset else ''}"

    def full(self, ms: int) -> str:
        moment = self.moment(ms)
        return f"{date(moment)} {moment:%H:%M:%S} {offset(moment)}"
