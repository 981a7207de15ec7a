"""Incidents that began a while ago, for the screens and figures that look back."""

from datetime import UTC, datetime, timedelta

from tests.support.client import new_id


class Story:
    """Writes events at so many seconds after the opening. An author is an API client or a browser device."""

    def __init__(self, author, *, ago=timedelta(hours=1), type="traffic", **opening):
        self.incident, self.start = new_id(), (datetime.now(UTC) - ago).replace(microsecond=0)
        self.at(0, author, "incident.opened", type=type, **opening)

    def at(self, seconds, author, name, /, replaces=(), **data):
        write = author.record if hasattr(author, "record") else author.post
        moment = (self.start + timedelta(seconds=seconds)).isoformat()
        return write(self.incident, name, data, at=moment, replaces=list(replaces))
