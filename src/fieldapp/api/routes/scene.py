"""The scene tools."""

import asyncio
from typing import Any

from litestar import Response, get
from litestar.params import FromPath

from fieldapp.api import MEMBER, Call
from fieldapp.exports.answers import answer_of
from fieldapp.scene.tools import ToolError


@get("/scene/{tool:str}", opt=MEMBER, answer=dict[str, Any])
async def ask_tool(request: Call, tool: FromPath[str]) -> Response[Any]:
    """Ask a scene tool. Its keys are the query's parameters; `fieldapp scene --help` lists them."""
    params: dict[str, str] = {}
    for key, value in request.query_params.multi_items():
        if params.setdefault(key, value) != value:
            raise ToolError(f"`{key}` is given twice, with different values")
    answer = await asyncio.to_thread(answer_of, tool, params, request.backend.packs.current)
    return Response(answer, media_type="image/png" if isinstance(answer, bytes) else "application/json")


ROUTES = [ask_tool]
