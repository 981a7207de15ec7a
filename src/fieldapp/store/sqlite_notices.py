"""How a command tells the running server what it wrote. SQLite has no NOTIFY, so notices wait in a table."""

import asyncio
import logging
import time
import uuid
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress

import msgspec

from fieldapp.problems import Problem
from fieldapp.store.database import Database, Hear, Notice, Sql

LOOK_EVERY_S = 0.5
_WAITING = "FROM records WHERE namespace = 'notices'"
logger = logging.getLogger(__name__)


def leave(sql: Sql, notice: Notice) -> None:
    row = [f"{time.time_ns():020}-{uuid.uuid4()}", msgspec.json.encode(notice).decode()]
    sql.execute("INSERT INTO records (namespace, key, json) VALUES ('notices', ?, ?)", row)


def _take(sql: Sql) -> list[str]:
    texts = [text for (text,) in sql.execute(f"SELECT json {_WAITING} ORDER BY key")]
    sql.execute(f"DELETE {_WAITING}")
    return texts


async def _collect(database: Database) -> list[Notice]:
    if not await database.read(lambda sql: sql.execute(f"SELECT 1 {_WAITING} LIMIT 1").fetchone()):
        return []
    return msgspec.json.decode(f"[{','.join(await database.write(_take))}]", type=list[Notice])


@asynccontextmanager
async def collecting(database: Database, hear: Hear) -> AsyncIterator[None]:
    async def listen() -> None:
        while True:
            await asyncio.sleep(LOOK_EVERY_S)
            try:
                if notices := await _collect(database):
                    await hear(notices)
            except Problem:
                pass  # Requests report a database that is in trouble.
            except Exception:
                logger.exception("What a command wrote could not be passed on")

    with suppress(Problem):
        await _collect(database)  # What was written before the server started is no news.
    task = asyncio.create_task(listen())
    try:
        yield
    finally:
        task.cancel()
        with suppress(asyncio.CancelledError):
            await task
