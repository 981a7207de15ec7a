"""Photos. Each original is a blob named by the photo's id; what a browser is shown is made from it."""

import asyncio
import re
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractAsyncContextManager
from hashlib import sha256
from typing import Annotated

from litestar import Response, get, patch, put
from litestar.params import FromPath, FromQuery, QueryParameter
from msgspec import Struct

from fieldapp.access.fleet import require_truck
from fieldapp.api import INCIDENT, Backend, Call
from fieldapp.api.chores import every
from fieldapp.exports import photos
from fieldapp.problems import INVALID_REQUEST, NOT_FOUND, TOO_LARGE, ProblemType
from fieldapp.scene.features.photos import UUID, PhotoTaken
from fieldapp.store.blobs import Blob
from fieldapp.store.uploads import Uploads

NOT_AN_IMAGE = ProblemType("not_an_image", 415, "The file is not a photo that can be read")
TOO_MANY_PIXELS = ProblemType("too_many_pixels", 413, "The photo has too many pixels")
PHOTO_CONFLICT = ProblemType("photo_conflict", 409, "The photo's id belongs to other content")

_PHOTO = "/incidents/{incident:str}/photos/{photo:str}"
_SMALLEST_PART = 32 * 1024
# One at a time, since a decoded photo can take hundreds of megabytes.
_darkroom = ThreadPoolExecutor(1, "photos")


class PhotoList(Struct):
    photos: list[Blob]


class StoredPhoto(Struct):
    id: str
    sha256: str
    size: int


class Progress(Struct):
    received: int
    stored: bool


def _checked(photo: str) -> str:
    if not re.fullmatch(UUID, photo.lower()):
        raise INVALID_REQUEST("A photo's id is a UUID.")
    return photo.lower()


async def _develop(work: Callable[[], bytes]) -> bytes:
    try:
        return await asyncio.get_running_loop().run_in_executor(_darkroom, work)
    except photos.NotAnImage as error:
        raise NOT_AN_IMAGE(str(error)) from None
    except photos.TooManyPixels as error:
        raise TOO_MANY_PIXELS(str(error)) from None


async def _held(request: Call) -> dict[str, tuple[str, Blob]]:
    """By id, the photos of an incident and of those joined to it, each with the incident that holds it."""
    store = request.backend.store
    await request.backend.incident(request.incident)
    return {
        blob.name: (incident, blob)
        for incident in sorted(await store.incidents.family(request.incident), key=request.incident.__eq__)
        for blob in await store.blobs.of(incident)
        if blob.media_type.startswith("image/")
    }


async def _original(request: Call, photo: str) -> tuple[Blob, bytes]:
    held = (await _held(request)).get(_checked(photo))
    if found := held and await request.backend.store.blobs.get(held[0], held[1].name):
        return found
    raise NOT_FOUND(f"Photo {photo} has not reached this server.")


async def _keep(request: Call, photo: str, original: bytes, author: str | None = None) -> bool:
    """Whether the photo was new."""
    backend, digest = request.backend, sha256(original).hexdigest()
    ledger = await backend.ledger(request.incident)
    logged = {entry.data.sha256 for entry in ledger.of(PhotoTaken) if entry.data.photo == photo} - {None}
    if logged and digest not in logged:
        raise PHOTO_CONFLICT(f"The file's SHA-256 is not the one that the log gives for photo {photo}.")
    await _develop(lambda: photos.for_display(original))
    backend.tokens.confirm(request.member)  # A body can take long to arrive.
    outcome = await backend.store.blobs.put(
        request.incident,
        photo,
        original,
        media_type=photos.media_type(original),
        author=author or request.member.device,
    )
    if outcome == "conflict":
        raise PHOTO_CONFLICT(f"Photo {photo} is already stored with other content, and is never replaced.")
    return outcome == "stored"


@put(_PHOTO, opt=INCIDENT, request_max_body_size=photos.MAX_BYTES)
async def put_photo(request: Call, photo: FromPath[str]) -> Response[StoredPhoto]:
    """Store a JPEG, PNG, WebP or HEIC file as it is: 201, or 200 if the same bytes were already there."""
    photo, original = _checked(photo), await request.body()
    new = await _keep(request, photo, original)
    stored = StoredPhoto(photo, sha256(original).hexdigest(), len(original))
    return Response(stored, status_code=201 if new else 200)


@patch(_PHOTO, opt=INCIDENT)
async def send_photo_part(
    request: Call,
    photo: FromPath[str],
    size: Annotated[int, QueryParameter(ge=1)],
    offset: Annotated[int, QueryParameter(ge=0)] = 0,
    author: Annotated[
        str | None, QueryParameter(pattern=UUID, description="From a truck: who sent it there.")
    ] = None,
) -> Progress:
    """Send a file of `size` bytes in parts. Go on from `received`; an empty body only asks for it."""
    photo, part = _checked(photo), await request.body()
    if author:
        await require_truck(request.backend.store, request.member)
    if size > photos.MAX_BYTES:
        raise TOO_LARGE(f"A photo may take up to {photos.MAX_BYTES} bytes.")
    if offset + len(part) > size or 0 < len(part) < min(_SMALLEST_PART, size - offset):
        raise INVALID_REQUEST(f"A part ends at `size`, or before it with {_SMALLEST_PART} bytes or more.")
    if held := (await _held(request)).get(photo):
        if held[1].size != size:
            raise PHOTO_CONFLICT(
                f"Photo {photo} is already stored with other content, and is never replaced."
            )
        return Progress(size, stored=True)
    uploads = Uploads(request.backend.store.records)
    key = f"{request.incident}/{photo}/{request.member.device}/{size}"
    received = await uploads.append(key, offset, part, time.time())
    if received < size:
        return Progress(received, stored=False)
    try:
        # A retry that overlaps the last part's handling may find the parts already going.
        if len(original := await uploads.content(key)) != size:
            return Progress(0, stored=False)
        await _keep(request, photo, original, author)
    finally:
        await uploads.drop(key)
    return Progress(size, stored=True)


@get("/incidents/{incident:str}/photos", opt=INCIDENT)
async def list_photos(request: Call, joined: FromQuery[bool] = True) -> PhotoList:
    """The photos that have arrived: `name` is the id, `author` the device that sent it."""
    held = (await _held(request)).values()
    return PhotoList([blob for incident, blob in held if joined or incident == request.incident])


@get(_PHOTO, opt=INCIDENT, media_type="image/jpeg")
async def read_photo(
    request: Call,
    photo: FromPath[str],
    edge: Annotated[int, QueryParameter(ge=16, le=photos.SHOWN_EDGE)] = photos.SHOWN_EDGE,
) -> Response[bytes]:
    """An upright JPEG with no metadata, whose longer side is `edge` pixels at most."""
    _, original = await _original(request, photo)
    return Response(await _develop(lambda: photos.for_display(original, edge)), media_type="image/jpeg")


@get(f"{_PHOTO}/original", opt=INCIDENT, media_type="application/octet-stream")
async def read_original(
    request: Call,
    photo: FromPath[str],
    offset: Annotated[int, QueryParameter(ge=0)] = 0,
    length: Annotated[int, QueryParameter(ge=1)] = photos.MAX_BYTES,
) -> Response[bytes]:
    """The very bytes that were sent, as evidence, or a part of them. The ETag is the whole file's SHA-256."""
    blob, original = await _original(request, photo)
    name = f"{blob.name}.{blob.media_type.removeprefix('image/')}"
    headers = {"ETag": f'"{blob.sha256}"', "Content-Disposition": f'attachment; filename="{name}"'}
    return Response(original[offset : offset + length], media_type=blob.media_type, headers=headers)


def lifespan(backend: Backend) -> AbstractAsyncContextManager[None]:
    return every(3600, lambda: Uploads(backend.store.records).drop_abandoned(time.time()))


ROUTES = [put_photo, send_photo_part, list_photos, read_photo, read_original]
