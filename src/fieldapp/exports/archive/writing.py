"""Write an archive, a piece at a time, so that it never lies whole in memory or on the server's disk."""

import asyncio
import io
import threading
import time
from collections.abc import AsyncIterator, Sequence
from hashlib import sha256
from typing import Any
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

import msgspec

from fieldapp.access.keys import Signer
from fieldapp.exports.archive.manifest import FORMAT, MANIFEST, MEMBERSHIPS_TYPE, SIGNATURE, Log, Manifest
from fieldapp.store import Incident, Membership, Store, instant
from fieldapp.store.pack_archive import PackArchive

_PAGE = 1000


class _Sink(io.RawIOBase):
    def __init__(self) -> None:
        self._written: list[bytes] = []

    def write(self, content: Any) -> int:
        self._written.append(bytes(content))
        return len(content)

    def take(self) -> bytes:
        written, self._written = self._written, []
        return b"".join(written)


async def lines_of(store: Store, incident: Incident) -> list[str]:
    """Its events as they are stored, up to where the log ended when the incident was read."""
    lines: list[str] = []
    while (left := incident.last_seq - len(lines)) > 0:
        page = await store.log.page(incident.id, len(lines), min(left, _PAGE))
        if not page.events:
            await store.incidents.refuse_purged(incident.id)
            break
        lines += (line for _, line in page.events)
    return lines


async def _members(store: Store, family: Sequence[Incident]) -> list[Membership]:
    logs = [each.id for each in family]
    members = [device.membership for device in await store.devices.members_of(logs)]
    for log in logs:
        for blob in await store.blobs.of(log):
            if blob.media_type == MEMBERSHIPS_TYPE and (kept := await store.blobs.get(log, blob.name)):
                members += msgspec.json.decode(kept[1], type=list[Membership])
            elif sender := await store.devices.get(blob.author):
                members.append(sender.membership)
    return list(dict.fromkeys(members))


async def _files(
    store: Store, packs: PackArchive, signer: Signer, family: Sequence[Incident]
) -> AsyncIterator[tuple[str, bytes]]:
    logs, digests = [], {}
    for incident in family:
        lines = await lines_of(store, incident)
        photos = [blob for blob in await store.blobs.of(incident.id) if blob.media_type.startswith("image/")]
        last_hash = msgspec.json.decode(lines[-1])["hash"]
        logs.append(log := Log(incident.id, incident.last_seq, last_hash, incident.packs, photos))
        yield log.path, "".join(f"{line}\n" for line in lines).encode()
        for photo in photos:
            if found := await store.blobs.get(incident.id, photo.name):
                yield log.path_of(photo), found[1]
    for name, version in sorted({pin for incident in family for pin in incident.packs.items()}):
        if pack := await packs.get(name, version):
            path, content = f"packs/{name}-{version}.json", msgspec.json.encode(pack)
            digests[path] = sha256(content).hexdigest()
            yield path, content
    manifest = Manifest(
        FORMAT, signer.public_key, instant(time.time()), logs, await _members(store, family), digests
    )
    signed = msgspec.json.format(msgspec.json.encode(manifest))
    yield MANIFEST, signed
    yield SIGNATURE, signer.sign(signed).encode()


async def archive_of(
    store: Store, packs: PackArchive, signer: Signer, family: Sequence[Incident]
) -> AsyncIterator[bytes]:
    sink, writing = _Sink(), threading.Lock()
    archive = ZipFile(sink, "w")

    def add(path: str, content: bytes) -> None:
        with writing:
            archive.writestr(path, content, ZIP_STORED if path.startswith("photos/") else ZIP_DEFLATED)

    try:
        async for path, content in _files(store, packs, signer, family):
            await asyncio.to_thread(add, path, content)
            yield sink.take()
    finally:
        with writing:  # A reader who hangs up cancels the wait, and leaves the thread in mid-file.
            archive.close()
    yield sink.take()
