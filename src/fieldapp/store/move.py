"""Move a data folder's SQLite database to PostgreSQL, in one transaction that commits only if the copy is exact."""

import sqlite3
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

from fieldapp.problems import INVALID_REQUEST
from fieldapp.store.database import DATABASE_UNAVAILABLE, Sql
from fieldapp.store.opening import open_postgres
from fieldapp.store.schema import KEYS
from fieldapp.store.sqlite import FILE_NAME, MOVED_NAME, SqliteDatabase, cause_of, connect, sole_use
from fieldapp.store.tables import copy_all, count, fingerprint
from fieldapp.store.verify import Verdict, verify


async def _copy(source: Sql, url: str, progress: Callable[[int, int], object]) -> Verdict:
    if faults := verify(source).faults:
        raise INVALID_REQUEST(f"Nothing was moved, since a log is not intact. {faults[0]}")
    target, total = open_postgres(url, create=True), count(source, *KEYS)

    def write(sql: Sql) -> Verdict:
        target.refuse_if_served(sql)
        if count(sql, "incidents", "devices", "purged"):
            raise INVALID_REQUEST("The PostgreSQL database already holds a server's data. Name an empty one.")
        copy_all(source, sql, lambda rows: progress(rows, total))
        verdict = verify(sql)
        differing = [table for table in KEYS if fingerprint(source, table) != fingerprint(sql, table)]
        if differing or verdict.faults:
            where = ", ".join(differing) or verdict.faults[0]
            raise DATABASE_UNAVAILABLE(f"Nothing was moved, since the copy differs: {where}")
        return verdict

    try:
        return await target.write(write)
    finally:
        await target.close()


async def move(folder: Path, url: str, progress: Callable[[int, int], object]) -> Verdict:
    """`progress` is given the rows just copied, and the rows in all."""
    if not url:
        raise INVALID_REQUEST("Set FIELDAPP_DATABASE_URL to the PostgreSQL database to move to.")
    await SqliteDatabase(folder, create=False).close()  # Brings it to the current format.
    with sole_use(folder):
        try:
            with closing(connect(folder / FILE_NAME)) as source:
                source.execute("PRAGMA journal_mode = DELETE")  # Folds the journal into the one file.
                source.execute("BEGIN IMMEDIATE")
                verdict = await _copy(source, url, progress)
        except sqlite3.Error as error:
            raise DATABASE_UNAVAILABLE(f"The database in {folder} {cause_of(error)}.") from None
        # A server started here by mistake would begin a second history.
        (folder / FILE_NAME).replace(folder / MOVED_NAME)
    return verdict
