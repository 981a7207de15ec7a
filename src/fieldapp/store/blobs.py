"""Files that belong to an incident, such as photos. Like events, they are written once and never changed."""

import time
from hashlib import sha256
from typing import Literal

from msgspec import Struct

from fieldapp.store.clock import instant
from fieldapp.store.database import Database, Sql, marks
from fieldapp.store.purge import refuse_purged

_COLUMNS = "name, media_type, author, sha256, size, stored_at"
_ONE = "FROM blobs WHERE incident = ? AND name = ?"


class Blob(Struct, frozen=True):
    name: str
    media_type: str
    author: str
    sha256: str
    size: int
    stored_at: str


class Blobs:
    def __init__(self, database: Database) -> None:
        self._database = database

    async def put(
        self, incident: str, name: str, content: bytes, *, media_type: str, author: str, stored_at: str = ""
    ) -> Literal["stored", "duplicate", "conflict"]:
        """A retry is a `duplicate`; other bytes under a name that is taken are a `conflict`, and not kept."""
        digest = sha256(content).hexdigest()
        row = [
            incident,
            name,
            media_type,
            author,
            digest,
            len(content),
            stored_at or instant(time.time()),
            content,
        ]

        def write(sql: Sql) -> Literal["stored", "duplicate", "conflict"]:
            refuse_purged(sql, incident)
            if first := sql.execute(f"SELECT sha256 {_ONE}", [incident, name]).fetchone():
                return "duplicate" if first[0] == digest else "conflict"
            sql.execute(f"INSERT INTO blobs (incident, {_COLUMNS}, content) VALUES ({marks(len(row))})", row)
            return "stored"

        return await self._database.write(write, incident)

    async def get(self, incident: str, name: str) -> tuple[Blob, bytes] | None:
        query = f"SELECT {_COLUMNS}, content {_ONE}"
        row = await self._database.read(lambda sql: sql.execute(query, [incident, name]).fetchone())
        return (Blob(*row[:-1]), bytes(row[-1])) if row else None

    async def photo_counts(self) -> dict[str, int]:
        query = (
            "SELECT incident, count(*) FROM blobs WHERE substr(media_type, 1, 6) = 'image/' GROUP BY incident"
        )
        return await self._database.read(lambda sql: dict(sql.execute(query).fetchall()))

    async def of(self, incident: str) -> list[Blob]:
        """What an incident has, oldest first, without the bytes."""
        query = f"SELECT {_COLUMNS} FROM blobs WHERE incident = ? ORDER BY stored_at, name"
        return await self._database.read(lambda sql: [Blob(*row) for row in sql.execute(query, [incident])])
