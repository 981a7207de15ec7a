"""Add events to an incident's log, inside the writer's transaction."""

import logging
from collections.abc import Mapping, Sequence
from typing import Literal

import msgspec
from msgspec import Struct

from fieldapp.scene import SUMMARY_KINDS, Event, summarise
from fieldapp.store.chain import FIRST_LINK, Fields, link, same_content
from fieldapp.store.database import Sql, insert_rows, marks
from fieldapp.store.purge import refuse_purged

_CHUNK = 100
decode_events = msgspec.json.Decoder(list[Event]).decode
logger = logging.getLogger(__name__)


class Draft(Struct, frozen=True):
    """An event that has been checked and attributed, and has no place in the log yet."""

    authored: Fields
    signed: bytes
    stamp: Fields


class Outcome(Struct, frozen=True):
    status: Literal["stored", "duplicate", "conflict"]
    seq: int


class Stored(Struct, frozen=True):
    """An event as the log holds it. `json` is what every reader is sent."""

    seq: int
    kind: str
    json: bytes

    def event(self) -> Event:
        return msgspec.json.decode(self.json, type=Event)


class Appended(Struct, frozen=True):
    """What one commit added to one incident. `regrouped` names the incidents that it joined or parted."""

    incident: str
    events: list[Stored]
    regrouped: frozenset[str] = frozenset()


def held(sql: Sql, incident: str, ids: Sequence[str]) -> dict[str, str | bytes]:
    """The JSON of those events that the log has, by their id in lower case."""
    found: dict[str, str | bytes] = {}
    for start in range(0, len(ids), _CHUNK):
        chunk = ids[start : start + _CHUNK]
        query = f"SELECT id, json FROM events WHERE incident = ? AND id IN ({marks(len(chunk))})"
        found.update(sql.execute(query, [incident, *chunk]).fetchall())
    return found


def _summarise(sql: Sql, incident: str) -> frozenset[str]:
    rows = sql.execute(
        "SELECT json FROM events WHERE incident = ? AND in_summary = 1 ORDER BY seq", [incident]
    )
    texts = ",".join(text for (text,) in rows)
    try:
        summary = summarise(decode_events(f"[{texts}]"))
    except Exception:
        # The summary is derived, and a fault in deriving it must not cost anyone an entry.
        logger.exception("The summary of incident %s could not be updated", incident)
        return frozenset()
    (before,) = sql.execute("SELECT joined_into FROM incidents WHERE id = ?", [incident]).fetchone()
    sql.execute(
        "UPDATE incidents SET summary = ?, closed = ?, joined_into = ? WHERE id = ?",
        [msgspec.json.encode(summary).decode(), int(summary.closed), summary.joined_into, incident],
    )
    if before == summary.joined_into:
        return frozenset()
    return frozenset(filter(None, (incident, before, summary.joined_into)))


def append(
    sql: Sql, incident: str, drafts: Sequence[Draft], pins: Mapping[str, str], now: str
) -> tuple[list[Outcome], Appended]:
    head = sql.execute("SELECT last_seq, last_hash FROM incidents WHERE id = ?", [incident]).fetchone()
    if head is None:
        refuse_purged(sql, incident)
    seq, last_hash = head or (0, FIRST_LINK)
    ids = [draft.authored["id"].lower() for draft in drafts]
    known = held(sql, incident, ids)
    outcomes, stored, rows = [], [], []
    for event_id, draft in zip(ids, drafts, strict=True):
        if event_id in known:
            first = msgspec.json.decode(known[event_id])
            same = same_content(first, draft.authored)
            outcomes.append(Outcome("duplicate" if same else "conflict", first["seq"]))
            continue
        seq += 1
        stamp = {"seq": seq, "received_at": now, **draft.stamp}
        last_hash = link(last_hash, draft.signed, stamp)
        known[event_id] = json = msgspec.json.encode({**draft.authored, **stamp, "hash": last_hash})
        kind, device = draft.authored["kind"], draft.authored["device"]
        outcomes.append(Outcome("stored", seq))
        stored.append(Stored(seq, kind, json))
        rows.append((incident, seq, event_id, device, int(kind in SUMMARY_KINDS), json.decode()))
    if not stored:
        return outcomes, Appended(incident, [])

    if head:
        sql.execute(
            "UPDATE incidents SET last_seq = ?, last_hash = ?, updated_at = ? WHERE id = ?",
            [seq, last_hash, now, incident],
        )
    else:
        pinned, empty = (msgspec.json.encode(value).decode() for value in (pins, summarise([])))
        sql.execute(
            "INSERT INTO incidents (id, last_seq, last_hash, updated_at, pins, summary, closed)"
            " VALUES (?, ?, ?, ?, ?, ?, 0)",
            [incident, seq, last_hash, now, pinned, empty],
        )
    insert_rows(sql, "events (incident, seq, id, device, in_summary, json)", rows)
    changes_summary = any(event.kind in SUMMARY_KINDS for event in stored)
    return outcomes, Appended(incident, stored, _summarise(sql, incident) if changes_summary else frozenset())
