"""HTTP on loopback for the least CPU, since the load shares the machine with what it measures."""

import asyncio
import json
import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from itertools import cycle, islice

import httptools


def request(method: str, path: str, token: str, body: object = None) -> bytes:
    head = f"{method} {path} HTTP/1.1\r\nHost: 127.0.0.1\r\nAuthorization: Bearer {token}\r\n"
    if body is None:
        return f"{head}\r\n".encode()
    content = json.dumps(body).encode()
    return (
        f"{head}Content-Type: application/json\r\nContent-Length: {len(content)}\r\n\r\n".encode() + content
    )


class Connection(asyncio.Protocol):
    """One request at a time, kept alive."""

    def connection_made(self, transport) -> None:
        self.transport, self._parser = transport, httptools.HttpResponseParser(self)
        self._pieces: list[bytes] = []
        self._answer: asyncio.Future[bytes] | None = None

    def ask(self, request: bytes) -> asyncio.Future[bytes]:
        """The answer's body. Any status but a success is an error."""
        self._pieces, self._answer = [], asyncio.get_running_loop().create_future()
        self.transport.write(request)
        return self._answer

    def data_received(self, data: bytes) -> None:
        self._parser.feed_data(data)

    def on_body(self, piece: bytes) -> None:
        self._pieces.append(piece)

    def on_message_complete(self) -> None:
        body, status = b"".join(self._pieces), self._parser.get_status_code()
        if status < 300:
            self._answer.set_result(body)
        else:
            self._answer.set_exception(RuntimeError(f"The server answered {status}: {body[:300]!r}"))

    def connection_lost(self, _) -> None:
        if self._answer and not self._answer.done():
            self._answer.set_exception(ConnectionError("The server closed the connection"))


class Stream(Connection):
    """Server-Sent Events. `ask` gives the first frame."""

    audience: "Audience"

    def on_body(self, piece: bytes) -> None:
        *frames, rest = b"".join([*self._pieces, piece]).split(b"\n\n")
        self._pieces = [rest]
        for frame in frames:
            if not self._answer.done():
                self._answer.set_result(frame)
            elif self.audience.awaited in frame:
                self.audience.hear(self)


class Audience:
    """Notes when each of its streams has had the whole frame of the awaited event."""

    def __init__(self, streams: list[Stream]) -> None:
        self._size, self.awaited = len(streams), b"\0"
        for stream in streams:
            stream.audience = self

    def expect(self, event_id: str) -> asyncio.Future[list[float]]:
        self.awaited, self._heard = event_id.encode(), {}
        self._complete = asyncio.get_running_loop().create_future()
        return self._complete

    def hear(self, stream: Stream) -> None:
        self._heard.setdefault(stream, time.perf_counter())
        if len(self._heard) == self._size:
            self._complete.set_result(list(self._heard.values()))


@asynccontextmanager
async def connected(ports: list[int], count: int = 1, kind: type = Connection) -> AsyncIterator[list]:
    """Connections to each of the ports in turn."""
    loop, connections = asyncio.get_running_loop(), []
    try:
        for port in islice(cycle(ports), count):
            connections.append((await loop.create_connection(kind, "127.0.0.1", port))[1])
        yield connections
    finally:
        for connection in connections:
            connection.transport.close()
