"""What is known of each incident without reading its log."""

from collections.abc import Collection, Sequence
from functools import partial
from typing import Annotated, Any, Literal

import msgspec
from msgspec import Meta, Struct

from fieldapp.scene.entries import milliseconds
from fieldapp.scene.summary import Summary, summarise
from fieldapp.store.append import decode_events
from fieldapp.store.database import Database, Sql, marks
from fieldapp.store.purge import erase, refuse_purged

_FAMILY = """
WITH RECURSIVE family (id) AS (
    SELECT CAST(? AS TEXT)
    UNION
    SELECT CASE WHEN i.id = family.id THEN i.joined_into ELSE i.id END
    FROM family JOIN incidents i ON (i.id = family.id AND i.joined_into IS NOT NULL) OR i.joined_into = family.id
) SELECT id FROM family
"""


class Incident(Struct, frozen=True, kw_only=True):
    """An incident as a list shows it. `type` and `opened_at` are null until `incident.opened` arrives."""

    id: str
    type: Literal["traffic", "water", "tactic", "other"] | None
    tactic: str | None
    place: str | None
    drill: bool
    closed: bool
    opened_at: str | None
    updated_at: str
    last_seq: int
    joined_into: str | None
    time_zone: str | None
    packs: Annotated[dict[str, str], Meta(description="The version of each pack that it is judged by.")]


def pins_of(family: Collection[Incident]) -> dict[str, str]:
    """Joined incidents run under the versions of the one that was opened first, as on a device."""
    opened = [(milliseconds(each.opened_at), each.id, each.packs) for each in family if each.opened_at]
    return min(opened)[2] if opened else min(family, key=lambda each: each.id).packs


class Changes(Struct, frozen=True):
    """Some incidents, and how many incidents and events the whole list has."""

    incidents: list[Incident]
    total_incidents: int
    total_events: int


_BLANK = msgspec.structs.asdict(Summary())


def _incident(row: Sequence[Any]) -> Incident:
    incident, last_seq, updated_at, pins, summary = row
    fields = msgspec.json.decode(summary)
    fields["packs"] = msgspec.json.decode(pins) | (fields.get("packs") or {})
    head = {"id": incident, "last_seq": last_seq, "updated_at": updated_at}
    return msgspec.convert(_BLANK | fields | head, Incident)


def _among(ids: Collection[str] | None, closed: bool | None) -> tuple[str, list[Any]]:
    conditions = ["1 = 1"]
    values: list[Any] = []
    if ids is not None:
        conditions.append(f"id IN ({marks(len(ids)) or 'NULL'})")
        values += ids
    if closed is not None:
        conditions.append("closed = ?")
        values.append(int(closed))
    return " AND ".join(conditions), values


def _select(sql: Sql, condition: str, values: Sequence[Any]) -> list[Incident]:
    query = f"SELECT id, last_seq, updated_at, pins, summary FROM incidents WHERE {condition}"
    return [_incident(row) for row in sql.execute(f"{query} ORDER BY updated_at DESC, id", values)]


def _family(sql: Sql, incident: str) -> frozenset[str]:
    return frozenset(member for (member,) in sql.execute(_FAMILY, [incident]))


def _expired(sql: Sql, incident: str, before: str) -> list[str]:
    """The incident and those joined with it, if together they are closed and have been quiet since `before`."""
    family = list(_family(sql, incident))
    among = marks(len(family))
    held = dict(sql.execute(f"SELECT id, updated_at FROM incidents WHERE id IN ({among})", family).fetchall())
    if not held or max(held.values()) > before:
        return []
    rows = sql.execute(f"SELECT json FROM events WHERE in_summary = 1 AND incident IN ({among})", family)
    return sorted(held) if summarise(decode_events(f"[{','.join(text for (text,) in rows)}]")).closed else []


class Incidents:
    def __init__(self, database: Database) -> None:
        self._database = database

    async def select(self, ids: Collection[str] | None = None, closed: bool | None = None) -> list[Incident]:
        """Incidents, the most recently active first: all, or only these, or only the open or closed ones."""
        return await self._database.read(lambda sql: _select(sql, *_among(ids, closed)))

    async def changed(self, ids: Collection[str] | None, closed: bool | None, since: str) -> Changes:
        """Those of `select` that have been added to at or after `since`."""
        condition, values = _among(ids, closed)

        def read(sql: Sql) -> Changes:
            totals = f"SELECT count(*), coalesce(sum(last_seq), 0) FROM incidents WHERE {condition}"
            count, events = sql.execute(totals, values).fetchone()
            return Changes(
                _select(sql, f"{condition} AND updated_at >= ?", [*values, since]), count, int(events)
            )

        return await self._database.read(read)

    async def get(self, incident: str) -> Incident | None:
        return next(iter(await self.select([incident])), None)

    async def family(self, incident: str) -> frozenset[str]:
        """This incident and all that are joined with it, in either direction and at any remove."""
        return await self._database.read(lambda sql: _family(sql, incident))

    async def refuse_purged(self, incident: str) -> None:
        await self._database.read(lambda sql: refuse_purged(sql, incident))

    async def erase(self, incident: str, now: str) -> None:
        """Follow another server's purge."""
        await self._database.write(lambda sql: erase(sql, incident, now), incident)
        await self._database.scrub()

    async def expired(self, before: str) -> list[str]:
        """The closed incidents whose last entry arrived by `before`."""

        def read(sql: Sql) -> list[str]:
            query = "SELECT id FROM incidents WHERE closed = 1 AND updated_at <= ? ORDER BY updated_at"
            found = (
                _expired(sql, incident, before) for (incident,) in sql.execute(query, [before]).fetchall()
            )
            return list(dict.fromkeys(incident for family in found for incident in family))

        return await self._database.read(read)

    async def purge(self, before: str, now: str) -> list[str]:
        """Erase what has expired, one scene to a transaction, so that a running server is not held up."""

        def write(incident: str, sql: Sql) -> list[str]:
            family = _expired(sql, incident, before)  # It may have been reopened since it was listed.
            for member in family:
                erase(sql, member, now)
            return family

        erased = []
        for incident in await self.expired(before):
            erased += await self._database.write(partial(write, incident))
        await self._database.scrub()
        return erased
