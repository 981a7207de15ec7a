"""What a piece of work cost a server."""

import time
from contextlib import suppress

import psutil

from bench.server.contenders import Contender


def _cpu_seconds(contender: Contender) -> float:
    """Of its processes, and of their children that have ended."""
    spent = 0.0
    for process in contender.processes():
        with suppress(psutil.NoSuchProcess):
            spent += sum(process.cpu_times()[:4])
    return spent


def resident_mib(contender: Contender) -> float:
    """Of the serving process, so without PostgreSQL's own."""
    return contender.processes()[0].memory_info().rss / 2**20


class Meter:
    """On leaving the block, `seconds` have passed and the server has used `cpu` seconds."""

    def __init__(self, contender: Contender) -> None:
        self._contender = contender

    def __enter__(self) -> "Meter":
        self._cpu, self._start = _cpu_seconds(self._contender), time.perf_counter()
        return self

    def __exit__(self, *_) -> None:
        self.seconds = time.perf_counter() - self._start
        self.cpu = _cpu_seconds(self._contender) - self._cpu
