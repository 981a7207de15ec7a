"""All that the store asks of a database. The store's SQL is what SQLite and PostgreSQL have in common."""

from collections.abc import Awaitable, Callable, Iterator, Sequence
from contextlib import AbstractAsyncContextManager
from typing import Any, Protocol, TypeVar

from msgspec import Struct

from fieldapp.problems import ProblemType

T = TypeVar("T")

DATABASE_UNAVAILABLE = ProblemType("database_unavailable", 503, "The server's database cannot be used")
DISK_FULL = ProblemType("disk_full", 503, "The server's disk is full")
RETRY_AFTER_S = 5


class Grown(Struct, frozen=True, tag=True):
    """A log has gained the events from `first` to `last`."""

    incident: str
    first: int
    last: int
    regrouped: frozenset[str]


class Revoked(Struct, frozen=True, tag=True):
    device: str


class Missed(Struct, frozen=True, tag=True):
    """Anything may have happened unheard."""


Notice = Grown | Revoked | Missed
Hear = Callable[[Sequence[Notice]], Awaitable[None]]


class Rows(Protocol):
    @property
    def rowcount(self) -> int: ...
    def fetchone(self) -> Any: ...
    def fetchall(self) -> list[Any]: ...
    def __iter__(self) -> Iterator[Any]: ...


class Sql(Protocol):
    def execute(self, statement: str, parameters: Sequence[Any] = ..., /) -> Rows:
        """Run one statement, with `?` for each parameter."""


class Database(Protocol):
    async def read(self, work: Callable[[Sql], T]) -> T:
        """Run `work` off the event loop, on one consistent snapshot."""

    async def write(self, work: Callable[[Sql], T], incident: str | None = None, *, brief: bool = False) -> T:
        """Run `work` atomically, and return once its changes are on disk.

        No other writer runs meanwhile; or, if it touches only one `incident`, none on that incident.
        `brief` work is a few small rows, which an embedded database may write from the event loop.
        """

    def notify(self, sql: Sql, notice: Notice) -> None:
        """Tell the other servers, if and when this write commits."""

    def serving(self, hear: Hear) -> AbstractAsyncContextManager[None]:
        """Be known as a running server, and hear the others' notices."""

    async def scrub(self) -> None:
        """Leave as little as can be of deleted rows on the disk."""

    async def close(self) -> None:
        """Finish the writes that wait, then let go of the database."""


def marks(count: int) -> str:
    return ",".join("?" * count)


def insert_rows(sql: Sql, into: str, rows: Sequence[Sequence[Any]], on_conflict: str = "") -> None:
    """A hundred rows to a statement: few round trips, and well under any database's limit on parameters."""
    for start in range(0, len(rows), 100):
        chunk = rows[start : start + 100]
        values = ",".join([f"({marks(len(chunk[0]))})"] * len(chunk))
        sql.execute(f"INSERT INTO {into} VALUES {values} {on_conflict}", [v for row in chunk for v in row])
