"""What every answer gets on its way out: the server's time, the security policy, and compression."""

import asyncio
import gzip
import time
from typing import Any

from litestar.types import ASGIApp, Receive, Scope, Send

# `connect-src` cannot list the trucks: an installed app keeps this header, and they are paired later.
POLICY = (
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' blob: data:;"
    " connect-src 'self' https:;"
    " media-src 'self' blob:; object-src 'none'; base-uri 'self'; form-action 'self'; frame-ancestors 'none'"
)
_ALWAYS = [
    (b"content-security-policy", POLICY.encode()),
    (b"x-content-type-options", b"nosniff"),
    (b"referrer-policy", b"no-referrer"),
]
_ONE_PACKET = 1400


def header(scope: Scope, wanted: bytes) -> bytes | None:
    """One header of the request, without the cost of parsing them all."""
    for name, value in scope["headers"]:
        if name == wanted:
            return value
    return None


def accepts_gzip(scope: Scope) -> bool:
    for coding in (header(scope, b"accept-encoding") or b"").lower().replace(b" ", b"").split(b","):
        name, _, weight = coding.partition(b";q=")
        if name == b"gzip":
            return not weight or bool(weight.strip(b"0."))
    return False


def _worth_compressing(scope: Scope, headers: dict[bytes, bytes]) -> bool:
    """A log shrinks to a third, which counts on a weak signal and only costs time on loopback."""
    return (
        int(headers.get(b"content-length", 0)) > _ONE_PACKET
        and b"json" in headers.get(b"content-type", b"")
        and not headers.keys() & {b"content-encoding", b"etag"}
        and (scope["client"] or ("",))[0] not in ("127.0.0.1", "::1")
        and accepts_gzip(scope)
    )


def with_headers(app: ASGIApp) -> ASGIApp:
    async def serve(scope: Scope, receive: Receive, send: Send) -> None:
        held: Any = None

        async def finish(message: Any) -> None:
            nonlocal held
            if message["type"] == "http.response.start":
                own = dict(message["headers"])
                now = (b"server-time", b"%d" % (time.time() * 1000))
                message["headers"] = [*message["headers"], *_ALWAYS, now]
                if b"cache-control" not in own:
                    message["headers"].append((b"cache-control", b"no-store"))
                if _worth_compressing(scope, own):
                    held = message
                    return
            elif held:
                if not message.get("more_body"):
                    message["body"] = await asyncio.to_thread(gzip.compress, message["body"], 4)
                    held["headers"] = [
                        *(each for each in held["headers"] if each[0] != b"content-length"),
                        (b"content-length", b"%d" % len(message["body"])),
                        (b"content-encoding", b"gzip"),
                        (b"vary", b"accept-encoding"),
                    ]
                await send(held)
                held = None
            await send(message)

        await app(scope, receive, finish)

    return serve
