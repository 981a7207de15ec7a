"""All that the store asks of a database. The store's SQL is what SQLite and PostgreSQL have in common."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, Protocol, TypeVar

from fieldapp.problems import ProblemType

T = TypeVar("T")

STORAGE_UNAVAILABLE = ProblemType("storage_unavailable", 503, "The database cannot be used")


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

    async def write(self, work: Callable[[Sql], T]) -> T:
        """Run `work` atomically, with no other writer, and return once its changes are on disk."""

    async def close(self) -> None:
        """Finish the writes that wait, then let go of the database."""


def marks(count: int) -> str:
    return ",".join("?" * count)
