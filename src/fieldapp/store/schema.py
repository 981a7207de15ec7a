"""The tables. A released step is never edited: add another."""

from fieldapp.store.database import DATABASE_UNAVAILABLE

_FIRST_TABLES = """
CREATE TABLE incidents (
    id TEXT PRIMARY KEY, last_seq BIGINT NOT NULL, last_hash TEXT NOT NULL, updated_at TEXT NOT NULL,
    pins TEXT NOT NULL, summary TEXT NOT NULL, closed INTEGER NOT NULL, joined_into TEXT
);
CREATE INDEX incidents_by_closed ON incidents (closed);
CREATE INDEX incidents_by_joined_into ON incidents (joined_into) WHERE joined_into IS NOT NULL;
CREATE TABLE events (
    incident TEXT NOT NULL REFERENCES incidents (id), seq BIGINT NOT NULL, id TEXT NOT NULL,
    device TEXT NOT NULL, in_summary INTEGER NOT NULL, json TEXT NOT NULL,
    PRIMARY KEY (incident, seq), UNIQUE (incident, id)
);
CREATE INDEX events_in_summary ON events (incident, in_summary, seq) WHERE in_summary = 1;
CREATE TABLE invitations (
    id TEXT PRIMARY KEY, code_hash TEXT NOT NULL UNIQUE, service TEXT, role TEXT NOT NULL, incident TEXT,
    created_by TEXT, created_at TEXT NOT NULL, expires_at TEXT NOT NULL, max_uses INTEGER,
    uses INTEGER NOT NULL, revoked_at TEXT
);
CREATE TABLE devices (
    id TEXT PRIMARY KEY, token_hash TEXT UNIQUE, invitation TEXT, role TEXT NOT NULL, incident TEXT,
    membership TEXT NOT NULL, last_seen_at TEXT, revoked_at TEXT
);
CREATE TABLE records (
    namespace TEXT NOT NULL, key TEXT NOT NULL, json TEXT NOT NULL, PRIMARY KEY (namespace, key)
);
CREATE TABLE blobs (
    incident TEXT NOT NULL, name TEXT NOT NULL, media_type TEXT NOT NULL, author TEXT NOT NULL,
    sha256 TEXT NOT NULL, size BIGINT NOT NULL, stored_at TEXT NOT NULL, content BLOB NOT NULL,
    PRIMARY KEY (incident, name)
);
CREATE TABLE jobs (
    queue TEXT NOT NULL, id TEXT NOT NULL, json TEXT NOT NULL, attempts INTEGER NOT NULL,
    due_at DOUBLE PRECISION NOT NULL, PRIMARY KEY (queue, id)
);
CREATE INDEX jobs_by_due_at ON jobs (queue, due_at);
CREATE TABLE rate_limits (key TEXT PRIMARY KEY, clear_at DOUBLE PRECISION NOT NULL);
CREATE TABLE purged (incident TEXT PRIMARY KEY, purged_at TEXT NOT NULL)
"""


# Both databases run the same steps. Each also gets a stored fixture in tests/store/formats.
STEPS = [_FIRST_TABLES]
VERSION = len(STEPS)

# Every table with its primary key, in the order in which they are copied.
KEYS = {
    "incidents": ("id",),
    "events": ("incident", "seq"),
    "invitations": ("id",),
    "devices": ("id",),
    "records": ("namespace", "key"),
    "blobs": ("incident", "name"),
    "jobs": ("queue", "id"),
    "rate_limits": ("key",),
    "purged": ("incident",),
}


def refuse_newer(version: int, name: object) -> None:
    if version > VERSION:
        raise DATABASE_UNAVAILABLE(
            f"{name} was written by a newer fieldapp (format {version}; this one reads {VERSION}). Upgrade."
        )
