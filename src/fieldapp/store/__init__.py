"""Everything that a server keeps. Nothing above this package knows SQL, or which database is in use."""

import uuid
from collections.abc import AsyncIterator, Callable, Sequence
from contextlib import asynccontextmanager
from pathlib import Path

from fieldapp.store.append import Appended, Draft, Outcome, Stored
from fieldapp.store.backup import Backup, back_up
from fieldapp.store.blobs import Blob, Blobs
from fieldapp.store.clock import instant
from fieldapp.store.database import Database, Grown, Missed, Notice, Revoked
from fieldapp.store.devices import Device, Devices, Membership
from fieldapp.store.incidents import Incident, Incidents
from fieldapp.store.invitations import Invitation, Invitations
from fieldapp.store.jobs import Job, Jobs
from fieldapp.store.log import Log
from fieldapp.store.opening import database_url, open_database
from fieldapp.store.rate_limits import RateLimits
from fieldapp.store.records import Records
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
        self.known_epoch = ""
        self._on_missed: list[Callable[[], None]] = []

    async def epoch(self) -> str:
        """Names this copy of the logs. A cursor means something only within the epoch that gave it."""
        return await self.records.ensure("server", "epoch", str, lambda: str(uuid.uuid4()))

    @asynccontextmanager
    async def serving(self) -> AsyncIterator[None]:
        """Keep a restore away, keep `known_epoch`, and pass on what other servers do."""
        async with self._database.serving(self._hear):
            self.known_epoch = await self.epoch()
            yield

    def on_missed(self, listener: Callable[[], None]) -> None:
        """Call `listener` whenever other servers may have added events that were not announced here."""
        self._on_missed.append(listener)

    async def _hear(self, notices: Sequence[Notice]) -> None:
        # Revocations go first: a device that is cut off must not be sent what came after.
        for notice in notices:
            if isinstance(notice, Revoked):
                self.devices.announce_revoked(notice.device)
        if Missed() in notices:
            await self.devices.recall_revoked()
            self.known_epoch = await self.epoch()
            for listener in self._on_missed:
                listener()
        if grown := [notice for notice in notices if isinstance(notice, Grown)]:
            await self.log.hear(grown)

    async def back_up(self, folder: Path, file: Path) -> Backup:
        return await back_up(self._database, folder, file)

    async def verify(self) -> Verdict:
        return await self._database.read(verify)


@asynccontextmanager
async def open_store(folder: Path, *, create: bool = True, url: str | None = None) -> AsyncIterator[Store]:
    database = open_database(folder, database_url() if url is None else url, create=create)
    try:
        yield Store(database)
    finally:
        await database.close()
