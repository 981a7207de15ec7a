"""Recompute every hash chain, and name the first event of each log that is altered or missing."""

from hashlib import sha256
from itertools import chain

import msgspec
from msgspec import Struct

from fieldapp.store.chain import FIRST_LINK, Fields, author_fields, link, signed_bytes
from fieldapp.store.database import Sql
from fieldapp.store.tables import pages_of


class Verdict(Struct, frozen=True):
    incidents: int
    events: int
    faults: list[str]


def _relink(incident: str, previous: str, json: bytes | str, columns: tuple[int, str, str]) -> str | None:
    """The event's hash, if its content still gives the one that it carries."""
    try:
        event = msgspec.json.decode(json, type=Fields)
        authored, claimed = author_fields(event), event.pop("hash")
        stamp = {name: value for name, value in event.items() if name not in authored}
        computed = link(previous, signed_bytes(incident, authored), stamp)
        filed_rightly = (event["seq"], event["id"].lower(), event["device"]) == columns
    except (msgspec.DecodeError, ValueError, KeyError, TypeError, AttributeError):
        return None
    return computed if computed == claimed and filed_rightly else None


def _first_fault(sql: Sql, incident: str) -> str | None:
    head = sql.execute("SELECT last_seq, last_hash FROM incidents WHERE id = ?", [incident]).fetchone()
    if head is None:
        return "it has events, but its own record is missing"
    expected, previous = 1, FIRST_LINK
    rows = sql.execute("SELECT seq, id, device, json FROM events WHERE incident = ? ORDER BY seq", [incident])
    for seq, event_id, device, json in rows:
        if seq != expected:
            return f"event seq {expected} is missing"
        if seq > head[0]:
            return f"event seq {seq} ({event_id}) lies past the recorded end of the log"
        computed = _relink(incident, previous, json, (seq, event_id, device))
        if computed is None or (seq == head[0] and computed != head[1]):
            return f"event seq {seq} ({event_id}) was altered"
        expected, previous = seq + 1, computed
    if expected <= head[0]:
        return f"event seq {expected} is missing: the log should end at seq {head[0]}"
    return None


def verify(sql: Sql) -> Verdict:
    query = "SELECT id FROM incidents UNION SELECT incident FROM events ORDER BY 1"
    incidents = [incident for (incident,) in sql.execute(query)]
    faults = [f"Incident {i}: {fault}." for i in incidents if (fault := _first_fault(sql, i))]
    for incident, name, _, _, digest, *_, content in chain.from_iterable(pages_of(sql, "blobs")):
        if isinstance(content, str) or sha256(content).hexdigest() != digest:
            faults.append(f"Incident {incident}: the file {name} was altered.")
    return Verdict(len(incidents), sql.execute("SELECT count(*) FROM events").fetchone()[0], faults)
