"""Bring a truck and its central server to the same incidents. It is safe to cut at any point, and to repeat."""

import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from msgspec import Struct

from fieldapp.access.fleet import central_of
from fieldapp.access.scope import check_incident_id
from fieldapp.problems import INVALID_REQUEST, Problem
from fieldapp.store import Incident, Store, instant
from fieldapp.truck.link import Link, Refused, link_to
from fieldapp.truck.logs import LogSync
from fieldapp.truck.pairing import check_in
from fieldapp.truck.photos import PhotoSync
from fieldapp.truck.progress import Progress, Tally, load_progress, save_progress


class _Listing(Struct):
    incidents: list[Incident]
    epoch: str


def _worth_carrying(theirs: dict[str, Incident], held: set[str], *, everything: bool) -> list[str]:
    """Those that the truck holds, the open ones, and any joined to them. The open ones come first."""
    kept = held | {each.id for each in theirs.values() if everything or not each.closed}
    pairs = [{each.id, each.joined_into} for each in theirs.values() if each.joined_into]
    while more := {incident for pair in pairs if pair & kept for incident in pair} - kept:
        kept |= more
    return sorted((incident for incident in theirs if incident in kept), key=lambda i: theirs[i].closed)


class _Sync:
    def __init__(self, store: Store, link: Link, tally: Tally) -> None:
        self._store, self._link, self._tally = store, link, tally
        self._theirs: dict[str, Incident] = {}
        self._epochs = "", ""

    async def survey(self) -> None:
        listing = await self._link.ask(_Listing, "GET", "/incidents")
        self._theirs = {incident.id: incident for incident in listing.incidents}
        self._epochs = await self._store.epoch(), listing.epoch

    @asynccontextmanager
    async def _step(self, incident: str) -> AsyncIterator[Progress]:
        """One incident's trouble does not hold back the others."""
        check_incident_id(incident)
        progress = await load_progress(self._store, incident, self._epochs)
        theirs = self._theirs.get(incident)
        # A data folder that was copied back by hand keeps its epoch, but its logs have shrunk.
        if theirs is None or theirs.last_seq < progress.pulled:
            progress = Progress(self._epochs)
        before = repr(progress)
        try:
            yield progress
        except Refused as refusal:
            if refusal.code == "incident_purged":
                await self._store.incidents.erase(incident, instant(time.time()))
                self._tally.erased += 1
            elif refusal.status in (401, 429, 503):
                raise
            else:
                self._tally.left.append(f"Incident {incident} was left. {refusal.detail}")
        except Problem as problem:
            if problem.code != "incident_purged":  # The truck has tidied it away, and does not want it back.
                raise
        if repr(progress) != before:
            await save_progress(self._store, incident, progress)

    async def push(self) -> None:
        for own in await self._store.incidents.select():
            async with self._step(own.id) as progress:
                if own.last_seq > progress.pushed or progress.refused:
                    await LogSync(self._store, self._link, own.id, progress, self._tally).push(own)

    async def pull(self, *, everything: bool) -> None:
        held = {own.id for own in await self._store.incidents.select()}
        for incident in _worth_carrying(self._theirs, held, everything=everything):
            async with self._step(incident) as progress:
                await self._store.incidents.refuse_purged(incident)
                if (theirs := self._theirs[incident]).last_seq > progress.pulled:
                    await LogSync(self._store, self._link, incident, progress, self._tally).pull(theirs)

    async def photos(self, their_counts: dict[str, int]) -> None:
        counts = await self._store.blobs.photo_counts()
        for own in await self._store.incidents.select(self._theirs.keys() & (counts | their_counts).keys()):
            async with self._step(own.id) as progress:
                if progress.photos != (counts.get(own.id, 0), their_counts.get(own.id, 0)):
                    settled = await PhotoSync(self._store, self._link, own.id, self._tally).run()
                    progress.photos = settled or (0, 0)


async def sync(store: Store, tally: Tally, *, everything: bool = False) -> None:
    """Revocations go first and photos last, as the connection may not last. `tally` counts even then."""
    if (central := await central_of(store)) is None:
        raise INVALID_REQUEST("This server is not paired with a central one. Run `fieldapp pair` first.")
    async with link_to(central.url, central.ca, central.token) as link:
        briefing = await check_in(store, link, central)
        run = _Sync(store, link, tally)
        await run.survey()
        sent = tally.events_sent
        await run.push()
        if tally.events_sent > sent:
            await run.survey()
        await run.pull(everything=everything)
        await run.photos(briefing.photos)
