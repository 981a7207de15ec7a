"""A durable queue for each push service, so that one that is down holds up no other."""

import asyncio
import logging
import time
from collections.abc import Awaitable, Callable, Iterator, Mapping
from contextlib import contextmanager, suppress

from msgspec import Struct

from fieldapp.problems import Problem
from fieldapp.push.alerts import Message
from fieldapp.push.sender import TIMEOUT_S, Delivery
from fieldapp.store.jobs import Job, Jobs

IN_FLIGHT = 8
LEASE_S = 6 * TIMEOUT_S
# How soon a server notices the pushes that another queued and could not send.
LOOK_EVERY_S = 5
LONGEST_BACK_OFF_S = 60
logger = logging.getLogger(__name__)


class Push(Struct, frozen=True):
    device: str
    message: Message
    raised_at: float
    expires_at: float


@contextmanager
def surviving() -> Iterator[None]:
    """Log a failure and go on. A claimed push comes due again when its lease ends."""
    try:
        yield
    except Problem as problem:
        logger.warning("%s", problem.detail)
    except Exception:
        logger.exception("Web Push failed")


class Lane:
    """`deliver` gives None for a push that is no longer wanted."""

    def __init__(
        self, jobs: Jobs, service: str, deliver: Callable[[Job[Push]], Awaitable[Delivery | None]]
    ) -> None:
        self._jobs, self._service, self._deliver = jobs, service, deliver
        self._queue = f"push {service}"
        self._wake = asyncio.Event()
        self._flying: set[asyncio.Task[None]] = set()
        self._stopping = False

    async def add(self, pushes: Mapping[str, Push], due_at: float) -> None:
        await self._jobs.add(self._queue, pushes, due_at=due_at)
        self._wake.set()

    def stop(self) -> None:
        self._stopping = True
        self._wake.set()

    async def run(self) -> None:
        """Until `stop`, and then until the attempts under way are settled, so that none is sent twice."""
        while not self._stopping:
            self._wake.clear()
            rest: float = LOOK_EVERY_S
            with surviving():
                rest = await self._start_what_is_due()
            with suppress(TimeoutError):
                await asyncio.wait_for(self._wake.wait(), rest)
        await asyncio.gather(*self._flying)

    async def _start_what_is_due(self) -> float:
        """Returns how long to rest."""
        room = IN_FLIGHT - len(self._flying)
        due_at = await self._jobs.next_due_at(self._queue) if room else None
        if due_at is None:
            return LOOK_EVERY_S
        if (wait := due_at - time.time()) > 0:
            return min(wait, LOOK_EVERY_S)
        for job in await self._jobs.claim(self._queue, Push, now=time.time(), lease_s=LEASE_S, limit=room):
            task = asyncio.create_task(self._attempt(job))
            self._flying.add(task)
            task.add_done_callback(self._landed)
        return 0

    def _landed(self, task: asyncio.Task[None]) -> None:
        self._flying.remove(task)
        self._wake.set()

    async def _attempt(self, job: Job[Push]) -> None:
        with surviving():
            # A settled push stays until it expires, so that no other server, nor a restart, queues it again.
            due_at = job.payload.expires_at
            if time.time() >= due_at:
                await self._jobs.finish(job)
                return
            delivery = await self._deliver(job)
            if delivery and delivery.outcome == "later":
                back_off = min(2**job.attempts, LONGEST_BACK_OFF_S)
                due_at = min(due_at, time.time() + max(back_off, delivery.retry_after_s))
            if delivery and delivery.outcome in ("later", "refused") and due_at == job.payload.expires_at:
                logger.warning("A push through %s was given up. %s", self._service, delivery.detail)
            await self._jobs.retry(job, due_at=due_at)
