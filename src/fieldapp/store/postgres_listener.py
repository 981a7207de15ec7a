"""Hear the other servers by LISTEN. Each new connection begins with `Missed`, so a lost notice loses nothing."""

import asyncio
import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from typing import Any

import msgspec
import psycopg

from fieldapp.problems import Problem
from fieldapp.store.database import DATABASE_UNAVAILABLE, Hear, Missed, Notice

CHANNEL = "fieldapp"
SERVING_LOCK = "7301, 2"
_RECONNECT_EVERY_S = 0.5
_LOOK_UP_EVERY_S = 1
_decode = msgspec.json.Decoder(tuple[str, Notice]).decode
logger = logging.getLogger(__name__)


class Listener:
    def __init__(self, address: str, origin: str) -> None:
        self._address, self.origin = address, origin
        self.in_doubt = False

    @asynccontextmanager
    async def listening(self, hear: Hear) -> AsyncIterator[None]:
        try:
            first = await self._connect()
        except psycopg.Error as error:
            raise DATABASE_UNAVAILABLE(f"PostgreSQL cannot be used: {' '.join(str(error).split())}") from None
        task = asyncio.create_task(self._keep_listening(first, hear))
        try:
            yield
        finally:
            task.cancel()
            with suppress(asyncio.CancelledError):
                await task
            await first.close()

    async def _connect(self) -> psycopg.AsyncConnection[Any]:
        connection = await psycopg.AsyncConnection.connect(self._address, autocommit=True)
        await connection.execute(f"SELECT pg_advisory_lock_shared({SERVING_LOCK}); LISTEN {CHANNEL}".encode())
        return connection

    async def _keep_listening(self, connection: psycopg.AsyncConnection[Any], hear: Hear) -> None:
        while True:
            try:
                if connection.closed:
                    connection = await self._connect()
                    self.in_doubt = True
                    logger.warning("PostgreSQL is back")
                await self._listen(connection, hear)
            except (psycopg.OperationalError, Problem):
                if not self.in_doubt:
                    logger.warning("PostgreSQL is away. Trying again until it is back")
            except Exception:
                logger.exception("Another server's notice could not be followed")
            finally:
                await connection.close()
            self.in_doubt = True
            await asyncio.sleep(_RECONNECT_EVERY_S)

    async def _listen(self, connection: psycopg.AsyncConnection[Any], hear: Hear) -> None:
        while True:
            if self.in_doubt:
                self.in_doubt = False
                await hear([Missed()])
            arrived = connection.notifies(timeout=_LOOK_UP_EVERY_S, stop_after=1)
            heard = [_decode(each.payload) async for each in arrived]
            if notices := [notice for origin, notice in heard if origin != self.origin]:
                await hear(notices)
