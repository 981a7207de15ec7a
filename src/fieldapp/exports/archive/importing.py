"""Take a checked archive into a server. Importing it twice, or again after a failure, adds nothing twice."""

import asyncio
from hashlib import sha256
from typing import Annotated

import msgspec
from msgspec import Meta, Struct

from fieldapp.exports.archive.manifest import MEMBERSHIPS_TYPE, Log
from fieldapp.exports.archive.reading import Archive
from fieldapp.exports.archive.writing import lines_of
from fieldapp.packs import Pack
from fieldapp.problems import ProblemType
from fieldapp.store import Store
from fieldapp.store.chain import same_content

ARCHIVE_CONFLICT = ProblemType("archive_conflict", 409, "The server holds other content under one of its ids")


class Imported(Struct, frozen=True):
    incident: str
    events: Annotated[int, Meta(description="How many were new to this server.")]
    photos: Annotated[int, Meta(description="How many were new to this server.")]


async def _refuse_conflicts(store: Store, archive: Archive, log: Log) -> None:
    await store.incidents.refuse_purged(log.incident)
    incident = await store.incidents.get(log.incident)
    lines = await lines_of(store, incident) if incident else []

    def differing() -> list[str]:
        held = {event["id"].lower(): event for event in map(msgspec.json.decode, lines)}
        offered = (draft.authored for draft in archive.drafts[log.incident])
        return [e["id"] for e in offered if (own := held.get(e["id"].lower())) and not same_content(own, e)]

    digests = {blob.name: blob.sha256 for blob in await store.blobs.of(log.incident)}
    clashes = await asyncio.to_thread(differing)
    clashes += (photo.name for photo in log.photos if digests.get(photo.name, photo.sha256) != photo.sha256)
    if clashes:
        raise ARCHIVE_CONFLICT(
            f"This server holds {clashes[0]} of incident {log.incident} with other content. Nothing was imported."
        )


async def import_archive(store: Store, archive: Archive) -> Imported:
    """A log that is new here keeps its numbering and its hashes. One that has gone its own way gains what it lacks."""
    logs, members = archive.manifest.logs, msgspec.json.encode(archive.manifest.members)
    for log in logs:
        await _refuse_conflicts(store, archive, log)
    for pack in archive.packs:
        await store.records.ensure("packs", f"{pack.name}/{pack.version}", Pack, lambda pack=pack: pack)  # type: ignore[misc]
    events = photos = 0
    for log in logs:
        name = f"memberships-{sha256(members).hexdigest()[:16]}"
        await store.blobs.put(log.incident, name, members, media_type=MEMBERSHIPS_TYPE, author="")
        for photo in log.photos:
            content = await asyncio.to_thread(archive.photo, log, photo)
            outcome = await store.blobs.put(
                log.incident,
                photo.name,
                content,
                media_type=photo.media_type,
                author=photo.author,
                stored_at=photo.stored_at,
            )
            photos += outcome == "stored"
        # The events go last, so that an incident never shows without its packs and photos.
        outcomes = await store.log.append(log.incident, archive.drafts[log.incident], log.packs)
        events += sum(outcome.status == "stored" for outcome in outcomes)
    return Imported(logs[0].incident, events, photos)
