"""An incident as a file for people and for other systems, and an archive from another server."""

import asyncio
from tempfile import TemporaryFile

from litestar import Response, get, post
from litestar.handlers import HTTPRouteHandler
from litestar.params import FromQuery
from litestar.response import Stream

from fieldapp.api import ADMIN, COMMANDER, COSTLY, INCIDENT, Call
from fieldapp.exports.archive.importing import Imported, import_archive
from fieldapp.exports.archive.reading import read_archive
from fieldapp.exports.archive.writing import archive_of
from fieldapp.exports.dossier import family_of, gather
from fieldapp.exports.formats import MEDIA_TYPES, export
from fieldapp.packs import Language

MAX_ARCHIVE_BYTES = 2 * 1024**3
_SUMMARIES = {
    "report.pdf": "The report, to be signed. Like every export but the archive, it holds nothing clinical.",
    "log.csv": "The log, for a spreadsheet.",
    "scene.geojson": "The zones and positions as GeoJSON; 409 `no_coordinates` when nothing has a place.",
    "scene.cot": "The zones and positions as Cursor-on-Target events; 409 `no_coordinates` when nothing has a place.",
    "alert.cap": "The incident as a CAP 1.2 alert.",
}
# Reports wait their turn, since each takes a core and a process's worth of memory.
_press = asyncio.Semaphore(1)


def _attachment(incident: str, name: str) -> dict[str, str]:
    return {"Content-Disposition": f'attachment; filename="{incident[:8]}-{name}"'}


async def _made(request: Call, name: str, language: Language) -> bytes:
    backend = request.backend
    dossier = await gather(backend.store, backend.packs, request.incident, backend.settings.region)
    return await export(name, backend.store, dossier, language, backend.signer.public_key)


def _route(name: str) -> HTTPRouteHandler:
    async def read(request: Call, lang: FromQuery[Language] = "es") -> Response[bytes]:
        if name == "report.pdf":
            async with _press:
                content = await _made(request, name, lang)
        else:
            content = await _made(request, name, lang)
        return Response(content, media_type=MEDIA_TYPES[name], headers=_attachment(request.incident, name))

    read.__name__, read.__doc__ = f"export_{name.replace('.', '_')}", _SUMMARIES[name]
    return get(f"/incidents/{{incident:str}}/{name}", opt=INCIDENT | COSTLY, media_type=MEDIA_TYPES[name])(
        read
    )


@get("/incidents/{incident:str}/archive.zip", opt=COMMANDER | COSTLY, media_type="application/zip")
async def export_archive(request: Call) -> Stream:
    """The complete archive, clinical entries and original photos included. For commanders and above, not guests."""
    backend = request.backend
    family = await family_of(backend.store, request.incident)
    pieces = archive_of(backend.store, backend.packs, backend.signer, family)
    return Stream(pieces, media_type="application/zip", headers=_attachment(request.incident, "archive.zip"))


@post("/archives", opt=ADMIN, request_max_body_size=MAX_ARCHIVE_BYTES, status_code=200)
async def take_archive(request: Call) -> Imported:
    """Import the archive that is the body. It is checked whole before anything is stored."""
    with TemporaryFile() as file:
        async for chunk in request.stream():
            await asyncio.to_thread(file.write, chunk)
        archive = await asyncio.to_thread(read_archive, file)
        request.backend.tokens.confirm(request.member)  # A body can take long to arrive.
        return await import_archive(request.backend.store, archive)


ROUTES = [*map(_route, _SUMMARIES), export_archive, take_archive]
