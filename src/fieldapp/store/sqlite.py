"""The embedded database: one writer thread with group commit, and a few readers."""

import asyncio
import sqlite3
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import Any

import sqlite_utils

from fieldapp.problems import Problem
from fieldapp.store.database import STORAGE_UNAVAILABLE, Sql, T
from fieldapp.store.schema import VERSION, migrations

FILE_NAME = "fieldapp.db"
_READERS = 4
_BUSY_TIMEOUT_S = 10
Work = Callable[[Sql], Any]


def _connect(path: Path) -> sqlite3.Connection:
    # Each connection is used by one thread at a time, but all are opened and closed from another.
    connection = sqlite3.connect(path, _BUSY_TIMEOUT_S, isolation_level=None, check_same_thread=False)
    connection.execute("PRAGMA synchronous = FULL")
    connection.execute("PRAGMA foreign_keys = ON")
    return connection


def _migrate(connection: sqlite3.Connection, path: Path) -> None:
    db = sqlite_utils.Database(connection, execute_plugins=False)
    (version,) = connection.execute("PRAGMA user_version").fetchone()
    if version > VERSION:
        raise STORAGE_UNAVAILABLE(
            f"{path} was written by a newer fieldapp (format {version}; this one reads {VERSION}). Upgrade."
        )
    db.enable_wal()
    if version < VERSION:
        # The write lock comes first, so that two commands started together migrate one after the other.
        connection.execute("BEGIN IMMEDIATE")
        migrations.apply(db)
        connection.execute(f"PRAGMA user_version = {VERSION}")
        connection.execute("COMMIT")


def _cause(error: sqlite3.Error) -> str:
    damaged = type(error) is sqlite3.DatabaseError
    return f"is damaged ({error})" if damaged else f"cannot be used ({error})"


def _explained(error: Exception) -> Exception:
    """A fault of the disk or the file becomes a 503. A fault of our own SQL stays what it is."""
    if isinstance(error, sqlite3.OperationalError) or type(error) is sqlite3.DatabaseError:
        return STORAGE_UNAVAILABLE(f"The database {_cause(error)}.", retry_after_s=5)
    return error


class SqliteDatabase:
    def __init__(self, folder: Path) -> None:
        self._path = folder / FILE_NAME
        try:
            # The database holds the server's signing key and what was logged about victims.
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            if not self._path.exists():
                self._path.touch(mode=0o600)
            self._writer = _connect(self._path)
            try:
                _migrate(self._writer, self._path)
            except (sqlite3.Error, Problem):
                self._writer.close()
                raise
        except OSError as error:
            cause = "it is not a folder" if isinstance(error, FileExistsError) else error.strerror
            raise STORAGE_UNAVAILABLE(f"The data folder {folder} cannot be written: {cause}.") from error
        except sqlite3.Error as error:
            raise STORAGE_UNAVAILABLE(f"The database {self._path} {_cause(error)}.") from error
        self._write_thread = ThreadPoolExecutor(1, "fieldapp-writer")
        self._read_threads = ThreadPoolExecutor(_READERS, "fieldapp-reader")
        self._readers: dict[int, sqlite3.Connection] = {}
        self._waiting: list[tuple[Work, asyncio.Future[Any]]] = []
        self._draining: asyncio.Task[None] | None = None

    async def read(self, work: Callable[[Sql], T]) -> T:
        return await asyncio.get_running_loop().run_in_executor(self._read_threads, self._read, work)

    def _read(self, work: Callable[[Sql], T]) -> T:
        thread = threading.get_ident()
        try:
            if thread not in self._readers:
                self._readers[thread] = _connect(self._path)
                self._readers[thread].execute("PRAGMA query_only = ON")
            connection = self._readers[thread]
            connection.execute("BEGIN")
            try:
                return work(connection)
            finally:
                connection.rollback()
        except sqlite3.Error as error:
            raise _explained(error) from None

    async def write(self, work: Callable[[Sql], T]) -> T:
        done: asyncio.Future[T] = asyncio.get_running_loop().create_future()
        self._waiting.append((work, done))
        if self._draining is None:
            self._draining = asyncio.create_task(self._drain())
        return await done

    async def _drain(self) -> None:
        """Whatever arrives during one commit shares the next one, and so its wait for the disk."""
        loop = asyncio.get_running_loop()
        try:
            while group := self._waiting:
                self._waiting = []
                outcomes = await loop.run_in_executor(self._write_thread, self._commit, [w for w, _ in group])
                for (_, done), outcome in zip(group, outcomes, strict=True):
                    if done.cancelled():
                        continue
                    if isinstance(outcome, Exception):
                        done.set_exception(_explained(outcome))
                    else:
                        done.set_result(outcome)
        finally:
            self._draining = None

    def _commit(self, group: list[Work]) -> list[Any]:
        """Each work's result, or its exception. Nothing counts as done unless the commit succeeds."""
        try:
            self._writer.execute("BEGIN IMMEDIATE")
            outcomes = [self._attempt(work) for work in group] if group[1:] else [group[0](self._writer)]
            self._writer.execute("COMMIT")
        except Exception as error:
            with suppress(sqlite3.Error):
                self._writer.rollback()
            return [error] * len(group)
        return outcomes

    def _attempt(self, work: Work) -> Any:
        self._writer.execute("SAVEPOINT work")
        try:
            outcome = work(self._writer)
        except Exception as error:
            if not self._writer.in_transaction:  # A full disk can undo the whole group.
                raise
            self._writer.execute("ROLLBACK TO work")
            outcome = error
        self._writer.execute("RELEASE work")
        return outcome

    async def close(self) -> None:
        if self._draining:
            await self._draining
        self._read_threads.shutdown()
        self._write_thread.shutdown()
        for connection in (*self._readers.values(), self._writer):
            connection.close()
