"""Durable queues. A claim is a lease: if its worker dies, the job comes due again. Times are Unix seconds."""

from collections.abc import Mapping
from typing import Generic

import msgspec
from msgspec import Struct

from fieldapp.store.database import Database, Sql, T

# `attempts` tells claims apart, so a worker that outlived its lease cannot settle the next worker's claim.
_CLAIMED = "WHERE queue = ? AND id = ? AND attempts = ?"


class Job(Struct, Generic[T], frozen=True):
    queue: str
    id: str
    payload: T
    attempts: int


class Jobs:
    def __init__(self, database: Database) -> None:
        self._database = database

    async def add(self, queue: str, payloads: Mapping[str, object], *, due_at: float) -> int:
        """Queue a job for each id that is not in the queue already, and say how many those were."""
        rows = [[queue, key, msgspec.json.encode(value).decode(), due_at] for key, value in payloads.items()]
        query = (
            "INSERT INTO jobs (queue, id, json, due_at, attempts) VALUES (?, ?, ?, ?, 0)"
            " ON CONFLICT (queue, id) DO NOTHING"
        )
        return await self._database.write(lambda sql: sum(sql.execute(query, row).rowcount for row in rows))

    async def claim(
        self, queue: str, shape: type[T], *, now: float, lease_s: float = 60, limit: int = 20
    ) -> list[Job[T]]:
        """Take the jobs that are due, oldest first. `attempts` counts this claim too."""

        def write(sql: Sql) -> list[tuple[str, str, int]]:
            query = "SELECT id, json, attempts FROM jobs WHERE queue = ? AND due_at <= ? ORDER BY due_at, id LIMIT ?"
            lease = f"UPDATE jobs SET attempts = attempts + 1, due_at = ? {_CLAIMED}"
            due = sql.execute(query, [queue, now, limit]).fetchall()
            return [row for row in due if sql.execute(lease, [now + lease_s, queue, row[0], row[2]]).rowcount]

        return [
            Job(queue, key, msgspec.json.decode(json, type=shape), attempts + 1)
            for key, json, attempts in await self._database.write(write)
        ]

    async def finish(self, job: Job[T]) -> None:
        claim = [job.queue, job.id, job.attempts]
        await self._database.write(lambda sql: sql.execute(f"DELETE FROM jobs {_CLAIMED}", claim).rowcount)

    async def retry(self, job: Job[T], *, due_at: float) -> None:
        values = [due_at, job.queue, job.id, job.attempts]
        await self._database.write(
            lambda sql: sql.execute(f"UPDATE jobs SET due_at = ? {_CLAIMED}", values).rowcount
        )

    async def next_due_at(self, queue: str) -> float | None:
        """When a worker should next look; None while the queue is empty."""
        query = "SELECT min(due_at) FROM jobs WHERE queue = ?"
        due_at: float | None = await self._database.read(
            lambda sql: sql.execute(query, [queue]).fetchone()[0]
        )
        return due_at
