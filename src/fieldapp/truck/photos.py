"""Carry one incident's photos each way, in parts, so that a cut costs only the part that was on its way."""

import time
from hashlib import sha256

from msgspec import Struct

from fieldapp.store import Blob, Store
from fieldapp.store.uploads import Uploads
from fieldapp.truck.link import Link, Refused
from fieldapp.truck.progress import Tally

PART_BYTES = 256 * 1024
_ABOUT_THE_PHOTO = (400, 409, 413, 415)


class _Listing(Struct):
    photos: list[Blob]


class _Received(Struct):
    received: int
    stored: bool


class PhotoSync:
    def __init__(self, store: Store, link: Link, incident: str, tally: Tally) -> None:
        self._store, self._link, self._incident, self._tally = store, link, incident, tally
        self._path = f"/incidents/{incident}/photos"

    async def run(self) -> tuple[int, int] | None:
        """How many each side then has, or None if one should be tried again."""
        listed = await self._link.ask(_Listing, "GET", self._path, params={"joined": False})
        theirs = {blob.name: blob for blob in listed.photos}
        blobs = await self._store.blobs.of(self._incident)
        own = {blob.name: blob for blob in blobs if blob.media_type.startswith("image/")}
        troubles = len(self._tally.left)
        for name, blob in own.items():
            if name not in theirs:
                await self._send(blob)
            elif theirs[name].sha256 != blob.sha256:
                self._leave(blob, "Each server holds other content under its id.")
        for name, blob in theirs.items():
            if name not in own:
                await self._fetch(blob)
        return (len(own | theirs),) * 2 if len(self._tally.left) == troubles else None

    def _leave(self, blob: Blob, cause: str) -> None:
        self._tally.left.append(f"Photo {blob.name} of {self._incident} did not cross. {cause}")

    async def _send(self, blob: Blob) -> None:
        if not (found := await self._store.blobs.get(self._incident, blob.name)):
            return
        offset, part = 0, b""  # The first, empty part only asks how far the server got.
        try:
            while True:
                asked = {"size": blob.size, "offset": offset, "author": blob.author}
                got = await self._link.ask(
                    _Received, "PATCH", f"{self._path}/{blob.name}", params=asked, content=part
                )
                if got.stored:
                    self._tally.photos_sent += bool(part)
                    return
                offset, part = got.received, found[1][got.received : got.received + PART_BYTES]
        except Refused as refusal:
            if refusal.status not in _ABOUT_THE_PHOTO:
                raise
            self._leave(blob, refusal.detail)

    async def _fetch(self, blob: Blob) -> None:
        parts, key = Uploads(self._store.records), f"{self._incident}/{blob.name}/central/{blob.sha256}"
        held = await parts.append(key, 0, b"", time.time())
        while held < blob.size:
            asked = {"offset": held, "length": PART_BYTES}
            answer = await self._link.request("GET", f"{self._path}/{blob.name}/original", params=asked)
            if not answer.content:
                break
            held = await parts.append(key, held, answer.content, time.time())
        content = await parts.content(key)
        if sha256(content).hexdigest() == blob.sha256:
            outcome = await self._store.blobs.put(
                self._incident, blob.name, content, media_type=blob.media_type, author=blob.author
            )
            self._tally.photos_received += outcome == "stored"
        else:
            self._leave(blob, "It arrived damaged.")
        await parts.drop(key)
