"""Check the form of an event as it was sent, before anything is stored that a reader could not read."""

import re
from datetime import datetime
from typing import Any

from fieldapp.store.chain import Fields

_UUID = re.compile(r"[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}")
_KIND = re.compile(r"[^\x00-\x20\x7f]{1,100}")
_INSTANT = re.compile(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,9})?(Z|[+-]\d\d:[0-5]\d)", re.ASCII)


class Rejected(Exception):
    """One event cannot be stored. The others of its batch are unaffected."""

    def __init__(self, code: str, detail: str) -> None:
        super().__init__(detail)
        self.code, self.detail = code, detail


def _matches(pattern: re.Pattern[str], value: Any) -> bool:
    return isinstance(value, str) and pattern.fullmatch(value) is not None


def seconds_of(at: Any) -> float:
    try:
        if _matches(_INSTANT, at):
            return datetime.fromisoformat(at).timestamp()
    except ValueError:
        pass
    raise Rejected("invalid_event", "`at` must be a real time with its offset, as 2026-03-29T02:30:00+01:00.")


def check_envelope(event: Any) -> Fields:
    if not isinstance(event, dict):
        raise Rejected("invalid_event", "An event must be a JSON object.")
    if not _matches(_UUID, event.get("id")):
        raise Rejected("invalid_event", "`id` must be a UUID.")
    if not _matches(_KIND, event.get("kind")):
        raise Rejected("invalid_event", "`kind` must be a name of 1 to 100 characters, as note.added.")
    replaces = event.get("replaces", [])
    if not isinstance(replaces, list) or not all(_matches(_UUID, each) for each in replaces):
        raise Rejected("invalid_event", "`replaces` must be a list of UUIDs.")
    if not isinstance(event.setdefault("data", {}), dict):
        raise Rejected("invalid_event", "`data` must be a JSON object.")
    if event.get("device") is not None and not _matches(_UUID, event["device"]):
        raise Rejected("unknown_author", "`device` must be the id of the event's author, or be left out.")
    if not isinstance(event.get("sig"), str | None):
        raise Rejected("bad_signature", "`sig` must be a signature in base64url.")
    return event
