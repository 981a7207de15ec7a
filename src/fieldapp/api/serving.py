"""Run the site on uvicorn, until a signal asks it to stop."""

import logging
import signal
import socket
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

import uvicorn
from litestar.types import ASGIApp

from fieldapp.api.backend import Backend
from fieldapp.api.connections import BoundedHttp

_DEAD_PEER_MS = 60_000
_WANTED_FILES = 65_536


def listen_on(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    listener = socket.create_server((host, port), family=family, backlog=4096, dualstack_ipv6=host == "::")
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    if hasattr(socket, "TCP_USER_TIMEOUT"):
        # A device that drives into a tunnel never closes its stream.
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_USER_TIMEOUT, _DEAD_PEER_MS)
    return listener


def _allow_many_connections() -> None:
    with suppress(ImportError, ValueError, OSError):
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        wanted = _WANTED_FILES if hard == resource.RLIM_INFINITY else min(hard, _WANTED_FILES)
        resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, wanted), hard))


def _is_news(record: logging.LogRecord) -> bool:
    """Dropping a subscriber that does not read is routine."""
    return "without completing response" not in str(record.msg)


class Server(uvicorn.Server):
    def __init__(self, app: ASGIApp, backend: Backend, **options: Any) -> None:
        config = uvicorn.Config(
            app,
            interface="asgi3",
            lifespan="off",
            http=BoundedHttp,
            ws="none",
            log_config=None,
            access_log=False,
            server_header=False,
            backlog=4096,
            timeout_keep_alive=75,
            timeout_graceful_shutdown=5,
            **options,
        )
        super().__init__(config)
        self._backend = backend
        logging.getLogger("uvicorn.error").addFilter(_is_news)
        _allow_many_connections()

    @contextmanager
    def capture_signals(self) -> Iterator[None]:
        """Uvicorn would raise the signal again, and end the process before the store is closed."""
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, self.handle_exit)
        yield

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        self._backend.hub.close()
        await super().shutdown(sockets)
