"""Erase old incidents. Only the id of each is kept, so that no device can bring it back."""

from fieldapp.problems import ProblemType
from fieldapp.store.database import Sql
from fieldapp.store.uploads import UPLOAD_NAMESPACES

INCIDENT_PURGED = ProblemType("incident_purged", 410, "The incident was erased")


def refuse_purged(sql: Sql, incident: str) -> None:
    if row := sql.execute("SELECT purged_at FROM purged WHERE incident = ?", [incident]).fetchone():
        raise INCIDENT_PURGED(f"This incident was erased from the server at {row[0]}. Drop any copy of it.")


def erase(sql: Sql, incident: str, now: str) -> None:
    for table in ("events", "blobs", "invitations"):
        sql.execute(f"DELETE FROM {table} WHERE incident = ?", [incident])
    sql.execute(
        "DELETE FROM records WHERE namespace IN (?, ?) AND substr(key, 1, ?) = ?",
        [*UPLOAD_NAMESPACES, len(incident) + 1, f"{incident}/"],
    )
    sql.execute("DELETE FROM incidents WHERE id = ?", [incident])
    sql.execute(
        "INSERT INTO purged (incident, purged_at) VALUES (?, ?) ON CONFLICT DO NOTHING", [incident, now]
    )
