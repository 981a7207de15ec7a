"""The API's description of itself: `/api/openapi.json`, and `/api/docs` for people. Neither needs a token."""

import asyncio
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

from litestar import Response, get
from litestar.handlers import HTTPRouteHandler

from fieldapp.api.guards import PUBLIC
from fieldapp.api.reference.openapi import describe
from fieldapp.api.reference.page import render


def reference_routes(described: Sequence[HTTPRouteHandler], prefix: str) -> list[HTTPRouteHandler]:
    document = cache(lambda: describe(described, prefix))

    @get("/api/openapi.json", opt=PUBLIC)
    async def openapi() -> dict[str, Any]:
        return await asyncio.to_thread(document)

    @get("/api/docs", opt=PUBLIC)
    async def page() -> Response[str]:
        return Response(render(await asyncio.to_thread(document)), media_type="text/html")

    @get("/api/docs.css", opt=PUBLIC, sync_to_thread=True)
    def style() -> Response[bytes]:
        return Response(Path(__file__).with_name("page.css").read_bytes(), media_type="text/css")

    return [openapi, page, style]
