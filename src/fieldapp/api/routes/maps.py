"""The region's map. Devices read the archive piece by piece, as PMTiles is meant to be read."""

import asyncio
from typing import Annotated

from litestar import Response, get
from litestar.params import FromPath, QueryParameter
from msgspec import Struct

from fieldapp.api import MEMBER, Call
from fieldapp.problems import NOT_FOUND, ProblemType
from fieldapp.store.region_map import BadArchive, RegionMap, read_archive, region_map

MAP_UNREADABLE = ProblemType("map_unreadable", 503, "The server's map cannot be read")
_LARGEST_PIECE = 8 * 1024 * 1024


class MapOffer(Struct):
    map: RegionMap | None


@get("/map", opt=MEMBER)
async def describe_map(request: Call) -> MapOffer:
    """The map that this server offers, if any."""
    try:
        return MapOffer(await asyncio.to_thread(region_map, request.backend.settings.data))
    except BadArchive as error:
        raise MAP_UNREADABLE(f"The map's file will not do: {error}.") from None


@get("/map/{version:str}", opt=MEMBER, media_type="application/octet-stream")
async def read_map(
    request: Call,
    version: FromPath[str],
    offset: Annotated[int, QueryParameter(ge=0, le=2**40)],
    length: Annotated[int, QueryParameter(ge=1, le=_LARGEST_PIECE)],
) -> Response[bytes]:
    """Bytes of the PMTiles archive. Naming its version keeps a device from mixing two maps."""
    piece = await asyncio.to_thread(read_archive, request.backend.settings.data, version, offset, length)
    if piece is None:
        raise NOT_FOUND("The server no longer has this version of the map.")
    return Response(piece, media_type="application/octet-stream")


ROUTES = [describe_map, read_map]
