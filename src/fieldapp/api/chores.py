"""Work that a server repeats for as long as it runs."""

import asyncio
import logging
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager, suppress

from fieldapp.problems import Problem

logger = logging.getLogger(__name__)


@asynccontextmanager
async def every(seconds: float, chore: Callable[[], Awaitable[object]]) -> AsyncIterator[None]:
    """A turn that fails is logged, and the next one still comes."""

    async def repeat() -> None:
        while True:
            await asyncio.sleep(seconds)
            try:
                await chore()
            except Problem as problem:
                logger.warning("%s", problem.detail)
            except Exception:
                logger.exception("A repeated task failed")

    task = asyncio.create_task(repeat())
    try:
        yield
    finally:
        task.cancel()
        with suppress(asyncio.CancelledError):
            await task
