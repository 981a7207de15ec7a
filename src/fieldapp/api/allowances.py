"""What one device may take of one server, so that it cannot crowd out the others. docs/security.md lists it all."""

import asyncio
import math
from collections import Counter
from collections.abc import Callable

from fieldapp.access.joining import RATE_LIMITED
from fieldapp.problems import ProblemType

BUSY = ProblemType("busy", 429, "The server has no room for this now")
TOO_MANY_STREAMS = ProblemType("too_many_streams", 429, "Too many streams are open")

COSTLY_AT_ONCE = 120
COSTLY_EVERY_S = 1
MOST_STREAMS = 12_000
# Past half of the most, a device gets only this many.
FAIR_STREAMS = 16
# A smaller body, such as a STOP or a part of a photo, never waits for room.
SMALL_BODY_BYTES = 256 * 1024
ROOM_BYTES = 128 * 1024 * 1024
ROOM_PATIENCE_S = 10


class Allowances:
    """Kept in memory, since what they guard is this process, and they must hold when the disk is full."""

    def __init__(self) -> None:
        self.streams = self.body_bytes = 0
        self._clear_at: dict[str, float] = {}
        self._streams_of: Counter[str] = Counter()
        self._bytes_of: Counter[str] = Counter()
        self._freed = asyncio.Event()

    def spend(self, device: str, now: float) -> None:
        """Count one costly request. `now` is monotonic."""
        owed = max(0, self._clear_at.get(device, now) - now)
        if (wait := math.ceil(owed - (COSTLY_AT_ONCE - 1) * COSTLY_EVERY_S)) > 0:
            raise RATE_LIMITED(
                f"This device has asked for this too often. Wait {wait} s.", retry_after_s=wait
            )
        self._clear_at[device] = now + owed + COSTLY_EVERY_S

    def open_stream(self, device: str) -> None:
        """It counts until the request ends."""
        own = self._streams_of[device]
        if self.streams >= (MOST_STREAMS if own < FAIR_STREAMS else MOST_STREAMS // 2):
            raise TOO_MANY_STREAMS(
                f"This server has {self.streams} streams open, {own} of them for this device.",
                retry_after_s=15,
            )
        self._count_streams(device, 1)
        _at_end_of_request(lambda: self._count_streams(device, -1))

    async def make_room(self, device: str, size: int) -> None:
        """Wait until a large body fits in memory, of which one device gets half. It counts until the request ends."""
        try:
            async with asyncio.timeout(ROOM_PATIENCE_S):
                while self.body_bytes + size > ROOM_BYTES or self._bytes_of[device] + size > ROOM_BYTES // 2:
                    self._freed.clear()
                    await self._freed.wait()
        except TimeoutError:
            raise BUSY(
                "Too many large uploads are under way. Send this one again.", retry_after_s=5
            ) from None
        self._count_bytes(device, size)
        _at_end_of_request(lambda: self._count_bytes(device, -size))

    def _count_streams(self, device: str, change: int) -> None:
        self.streams += change
        self._streams_of[device] += change

    def _count_bytes(self, device: str, change: int) -> None:
        self.body_bytes += change
        self._bytes_of[device] += change
        if change < 0:
            self._freed.set()


def _at_end_of_request(release: Callable[[], None]) -> None:
    """Uvicorn gives each request a task, which ends however the request does."""
    task = asyncio.current_task()
    assert task is not None
    task.add_done_callback(lambda _: release())
