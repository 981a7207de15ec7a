"""JSON that is encoded already, for the busiest routes. Litestar's own response costs a seventh of a post."""

from typing import Any

from litestar.response.base import ASGIResponse
from litestar.types import Receive, Scope


class EncodedJson(ASGIResponse):
    __slots__ = ()

    def __init__(self, body: bytes) -> None:
        self.body = body

    async def __call__(self, scope: Scope, receive: Receive, send: Any) -> None:
        headers = [(b"content-type", b"application/json"), (b"content-length", b"%d" % len(self.body))]
        await send({"type": "http.response.start", "status": 200, "headers": headers})
        await send({"type": "http.response.body", "body": self.body})
