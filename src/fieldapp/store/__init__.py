"""Everything that a server keeps. Nothing above this package knows SQL, or which database is in use."""

import os
import uuid
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path

from fieldapp.store.append import Appended, Draft, Outcome, Stored
from fieldapp.store.blobs import Blob, Blobs
from fieldapp.store.clock import instant
from fieldapp.store.database import STORAGE_UNAVAILABLE, Database
from fieldapp.store.devices import Device, Devices, Membership
from fieldapp.store.incidents import Incident, Incidents
from fieldapp.store.invitations import Invitation, Invitations
from fieldapp.store.jobs import Job, Jobs
from fieldapp.store.log import Log
from fieldapp.store.rate_limits import RateLimits
from fieldapp.store.records import Records
from fieldapp.store.sqlite import FILE_NAME, SqliteDatabase
from fieldapp.store.verify import Verdict, verify

__all__ = [
    "Appended", "Blob", "Device", "Draft", "Incident", "Invitation", "Job", "Membership", "Outcome", "Store",
    "Stored", "instant", "open_store",
]  # fmt: skip


class Store:
    def __init__(self, database: Database) -> None:
        self._database = database
        self.log = Log(database)
        self.incidents = Incidents(database)
        self.devices = Devices(database)
        self.invitations = Invitations(database)
        self.records = Records(database)
        self.blobs = Blobs(database)
        self.jobs = Jobs(database)
        self.rate_limits = RateLimits(database)

    async def epoch(self) -> str:
        """Names this copy of the logs. A cursor means something only within the epoch that gave it."""
        return await self.records.ensure("server", "epoch", str, lambda: str(uuid.uuid4()))

    async def verify(self) -> Verdict:
        return await self._database.read(verify)


@asynccontextmanager
async def open_store(folder: Path, *, create: bool = True, url: str | None = None) -> AsyncIterator[Store]:
    if os.environ.get("FIELDAPP_DATABASE_URL") if url is None else url:
        raise STORAGE_UNAVAILABLE("FIELDAPP_DATABASE_URL is set, but this version stores only in SQLite.")
    if not create and not os.path.isfile(folder / FILE_NAME):  # noqa: PTH113 (Path.is_file can raise)
        raise STORAGE_UNAVAILABLE(f"There is no readable database in {folder}. Name its folder with --data.")
    database = SqliteDatabase(folder)
    try:
        yield Store(database)
    finally:
        await database.close()
