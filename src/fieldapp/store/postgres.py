"""A PostgreSQL database that any number of servers share. Advisory locks keep their writers apart."""

import asyncio
import threading
import time
import uuid
import zlib
from collections.abc import AsyncIterator, Awaitable, Callable, Iterator, Sequence
from contextlib import asynccontextmanager, contextmanager, suppress
from functools import lru_cache
from typing import Any

import msgspec
import psycopg
from psycopg.conninfo import conninfo_to_dict, make_conninfo

from fieldapp.problems import Problem
from fieldapp.store.database import DATABASE_UNAVAILABLE, DISK_FULL, RETRY_AFTER_S, Hear, Notice, Rows, Sql, T
from fieldapp.store.postgres_listener import CHANNEL, SERVING_LOCK, Listener
from fieldapp.store.schema import STEPS, refuse_newer
from fieldapp.store.threads import ThreadedDatabase

_WRITING_LOCK, _INCIDENT_LOCKS = "7301, 1", 7302
# A database that has vanished without a word is given up within seconds. The address can override these.
_DEFAULTS: dict[str, Any] = {
    "application_name": "fieldapp",
    "connect_timeout": 3,
    "tcp_user_timeout": 10_000,
    "keepalives_idle": 5,
    "keepalives_interval": 2,
}
_SESSION = """
SET lock_timeout = '15s';
SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'
"""
# The time-out frees the locks of a server that has frozen in the middle of a write.
_BEGIN_WRITING = "BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL idle_in_transaction_session_timeout = '10s'"
_RECONNECT_AFTER_S = 0.5
_PATIENCE_S = 10
_OUTAGES = (
    psycopg.OperationalError,
    psycopg.InterfaceError,
    psycopg.errors.IdleInTransactionSessionTimeout,
    psycopg.errors.ReadOnlySqlTransaction,
)


@lru_cache(maxsize=1024)
def _translated(statement: str) -> bytes:
    return statement.replace("%", "%%").replace("?", "%s").encode()


class _Sql:
    def __init__(self, connection: psycopg.Connection[Any]) -> None:
        self.connection = connection

    def execute(self, statement: str, parameters: Sequence[Any] = (), /) -> Rows:
        # PostgreSQL's text cannot hold NUL. Stored JSON escapes it, so this only meets keys that match nothing.
        values = [v.replace("\0", "\ufffd") if isinstance(v, str) else v for v in parameters]
        return self.connection.execute(_translated(statement), values)


def _migrate(sql: Sql, create: bool) -> None:
    if sql.execute("SHOW server_encoding").fetchone()[0] != "UTF8":
        raise DATABASE_UNAVAILABLE("The PostgreSQL database must be made with the encoding UTF8.")
    if sql.execute("SELECT to_regclass('fieldapp_format')").fetchone()[0] is None:
        if not create:
            raise DATABASE_UNAVAILABLE(
                "The database that FIELDAPP_DATABASE_URL names holds no fieldapp data."
            )
        sql.execute("CREATE TABLE fieldapp_format (version INTEGER PRIMARY KEY)")
    (version,) = sql.execute("SELECT count(*) FROM fieldapp_format").fetchone()
    refuse_newer(version, "The PostgreSQL database")
    for number, step in enumerate(STEPS[version:], version + 1):
        sql.execute(step.replace(" BLOB ", " BYTEA "))
        sql.execute("INSERT INTO fieldapp_format VALUES (?)", [number])


class PostgresDatabase(ThreadedDatabase):
    def __init__(self, url: str, *, create: bool) -> None:
        try:
            settings: dict[str, Any] = _DEFAULTS | conninfo_to_dict(url) | {"client_encoding": "UTF8"}
            self._address = make_conninfo(**settings)
        except psycopg.Error:  # Its message would repeat the password.
            raise DATABASE_UNAVAILABLE(
                "FIELDAPP_DATABASE_URL must be an address such as postgresql://user:password@host/database."
            ) from None
        self._connections: dict[int, _Sql] = {}
        self._down_until = 0.0
        self._listener = Listener(self._address, uuid.uuid4().hex)
        try:
            with self._transaction({None}) as sql:
                _migrate(sql, create)
        except psycopg.Error as error:
            cause = str(error).partition("\n")[0].rstrip(".")
            raise DATABASE_UNAVAILABLE(f"PostgreSQL cannot be used: {cause}.") from None
        finally:
            self._disconnect()
        super().__init__()

    def _connect(self) -> _Sql:
        if time.monotonic() < self._down_until:  # Requests must not queue behind one time-out after another.
            raise psycopg.OperationalError("the last attempt to connect failed")
        try:
            connection = psycopg.connect(self._address, autocommit=True)
        except psycopg.OperationalError:
            self._down_until = time.monotonic() + _RECONNECT_AFTER_S
            raise
        connection.execute(_SESSION)
        return _Sql(connection)

    @contextmanager
    def _begun(self, begin: str) -> Iterator[_Sql]:
        """This thread's connection, in a transaction. One that died while idle is replaced unnoticed."""
        thread = threading.get_ident()
        sql = self._connections.get(thread)
        try:
            if sql:
                try:
                    sql.connection.execute(begin.encode(), prepare=False)
                except _OUTAGES:
                    if not sql.connection.closed:
                        raise
            if sql is None or sql.connection.closed:
                sql = self._connections[thread] = self._connect()
                sql.connection.execute(begin.encode(), prepare=False)
            yield sql
            sql.connection.commit()
        except Exception as error:
            if sql and isinstance(
                error, _OUTAGES
            ):  # After a failover, the next one may find the new primary.
                sql.connection.close()
            elif sql:
                with suppress(psycopg.Error):
                    sql.connection.rollback()
            raise

    @contextmanager
    def _snapshot(self) -> Iterator[Sql]:
        with self._begun("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY") as sql:
            yield sql

    @contextmanager
    def _transaction(self, incidents: set[str | None]) -> Iterator[Sql]:
        if None in incidents:
            locks = [f"pg_advisory_xact_lock({_WRITING_LOCK})"]
        else:  # All are taken first and in one order, so two servers cannot deadlock.
            keys = sorted({zlib.crc32(str(incident).encode()) >> 1 for incident in incidents})
            locks = [f"pg_advisory_xact_lock_shared({_WRITING_LOCK})"]
            locks += [f"pg_advisory_xact_lock({_INCIDENT_LOCKS}, {key})" for key in keys]
        committing = False
        try:
            with self._begun("; SELECT ".join([_BEGIN_WRITING, *locks])) as sql:
                yield sql
                committing = True
        except _OUTAGES:
            # The commit may have gone through with only its answer lost, and then nobody here announces it.
            if committing:
                self._committed_unheard()
            raise

    async def read(self, work: Callable[[Sql], T]) -> T:
        return await self._in_time(super().read(work))

    async def write(self, work: Callable[[Sql], T], incident: str | None = None, *, brief: bool = False) -> T:
        return await self._in_time(super().write(work, incident, brief=brief))

    async def _in_time(self, answer: Awaitable[T]) -> T:
        """A database that has frozen keeps its connections open. A command waits for it; a request must not."""
        try:
            async with asyncio.timeout(_PATIENCE_S if self._is_serving else None):
                return await answer
        except TimeoutError:
            raise self._explained(psycopg.OperationalError(f"no answer in {_PATIENCE_S} s")) from None

    def _committed_unheard(self) -> None:
        self._listener.in_doubt = True

    def _refusal(self, error: Exception) -> Problem | None:
        if isinstance(error, psycopg.errors.DiskFull):
            return DISK_FULL(
                "The database's disk is full, so nothing was saved.", retry_after_s=RETRY_AFTER_S
            )
        if isinstance(error, _OUTAGES):
            return DATABASE_UNAVAILABLE("The server cannot reach its database.", retry_after_s=RETRY_AFTER_S)
        return None

    def notify(self, sql: Sql, notice: Notice) -> None:
        payload = msgspec.json.encode([self._listener.origin, notice]).decode()
        sql.execute("SELECT pg_notify(?, ?)", [CHANNEL, payload])

    @asynccontextmanager
    async def serving(self, hear: Hear) -> AsyncIterator[None]:
        self._is_serving = True
        async with self._listener.listening(hear):
            yield

    @staticmethod
    def refuse_if_served(sql: Sql) -> None:
        """No server runs on the database, and none can start before this transaction ends."""
        if not sql.execute(f"SELECT pg_try_advisory_xact_lock({SERVING_LOCK})").fetchone()[0]:
            raise DATABASE_UNAVAILABLE(
                "A server is running on this PostgreSQL database. Stop them all first."
            )
        sql.execute("SET LOCAL idle_in_transaction_session_timeout = 0")

    async def scrub(self) -> None:
        """Left to autovacuum."""

    def _disconnect(self) -> None:
        while self._connections:
            self._connections.popitem()[1].connection.close()
