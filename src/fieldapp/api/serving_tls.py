"""HTTPS and plain HTTP on one port, since a device must fetch the root before it can trust it."""

import asyncio
import socket
from contextlib import suppress
from typing import Any

from litestar.types import ASGIApp

from fieldapp.api.backend import Backend
from fieldapp.api.serving import Server
from fieldapp.truck.tls import Tls

_TLS_HANDSHAKE = b"\x16"
_FIRST_BYTE_S = 30
_OUT_OF_FILES_S = 0.2


async def _first_byte(connection: socket.socket) -> bytes:
    """It is left unread, for whichever protocol takes the connection."""
    loop, readable = asyncio.get_running_loop(), asyncio.Event()
    loop.add_reader(connection.fileno(), readable.set)
    try:
        await asyncio.wait_for(readable.wait(), _FIRST_BYTE_S)
    finally:
        loop.remove_reader(connection.fileno())
    return connection.recv(1, socket.MSG_PEEK)


class TlsServer(Server):
    def __init__(self, app: ASGIApp, backend: Backend, tls: Tls) -> None:
        super().__init__(app, backend, proxy_headers=False)
        self._tls = tls
        self._tasks: set[asyncio.Task[None]] = set()

    def _keep(self, task: "asyncio.Task[None]") -> None:
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)

    async def startup(self, sockets: list[socket.socket] | None = None) -> None:
        await super().startup([])
        for listener in sockets or ():
            listener.setblocking(False)
            self._keep(asyncio.create_task(self._accept(listener)))

    async def _accept(self, listener: socket.socket) -> None:
        while True:
            try:
                connection, _ = await asyncio.get_running_loop().sock_accept(listener)
            except OSError:
                await asyncio.sleep(_OUT_OF_FILES_S)
            else:
                self._keep(asyncio.create_task(self._hand_over(connection)))

    def _protocol(self) -> asyncio.Protocol:
        make: Any = self.config.http_protocol_class
        protocol: asyncio.Protocol = make(config=self.config, server_state=self.server_state, app_state={})
        return protocol

    async def _hand_over(self, connection: socket.socket) -> None:
        try:
            secure = await _first_byte(connection) == _TLS_HANDSHAKE
        except (OSError, asyncio.CancelledError):
            connection.close()
            return
        # A device that does not trust the root yet breaks off the handshake, which is routine.
        with suppress(OSError):
            await asyncio.get_running_loop().connect_accepted_socket(
                self._protocol,
                connection,
                ssl=self._tls.context if secure else None,
                ssl_shutdown_timeout=1 if secure else None,
            )

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)
        await super().shutdown(sockets)
