"""A backup is one SQLite file, whichever database it came from, with the data folder's own files inside."""

import os
import sqlite3
import tempfile
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from msgspec import Struct

from fieldapp.problems import INVALID_REQUEST
from fieldapp.store.clock import instant
from fieldapp.store.database import DATABASE_UNAVAILABLE, Database, Sql
from fieldapp.store.sqlite import migrate
from fieldapp.store.tables import copy_all
from fieldapp.store.verify import Verdict, verify

KEPT_FOLDERS = ("packs", "tls")
_APPLICATION_ID = b"FAbk"
_APPLICATION_ID_AT = 68


class Backup(Struct, frozen=True):
    file: Path
    verdict: Verdict


def is_backup(file: Path) -> bool:
    with file.open("rb") as stream:
        return stream.read(100)[_APPLICATION_ID_AT:][:4] == _APPLICATION_ID


@contextmanager
def scratch_database(folder: Path) -> Iterator[tuple[Path, sqlite3.Connection]]:
    """A private file that is gone afterwards, unless it has been put in place."""
    try:
        handle, name = tempfile.mkstemp(".partial", ".fieldapp-", folder)
    except OSError as error:
        raise DATABASE_UNAVAILABLE(f"The folder {folder} cannot be written: {error.strerror}.") from None
    os.close(handle)
    try:
        with closing(sqlite3.connect(name, isolation_level=None, check_same_thread=False)) as connection:
            for setting in ("journal_mode = MEMORY", "synchronous = OFF", "secure_delete = ON"):
                connection.execute(f"PRAGMA {setting}")
            yield Path(name), connection
    finally:
        Path(name).unlink(missing_ok=True)


def put_in_place(scratch: Path, file: Path) -> None:
    """After a power cut, `file` is what it was or all that it should be."""
    with scratch.open("r+b") as stream:
        os.fsync(stream.fileno())
    scratch.replace(file)
    if os.name == "posix":
        folder = os.open(file.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


def _add_files(copy: Sql, folder: Path) -> None:
    copy.execute("CREATE TABLE backup_files (path TEXT PRIMARY KEY, content BLOB NOT NULL)")
    for path in (path for kept in KEPT_FOLDERS for path in (folder / kept).rglob("*") if path.is_file()):
        copy.execute(
            "INSERT INTO backup_files VALUES (?, ?)", [path.relative_to(folder).as_posix(), path.read_bytes()]
        )


async def back_up(database: Database, folder: Path, file: Path) -> Backup:
    """A copy with faults goes beside `file`, so that it never takes the place of a sound one."""
    # The live database is never opened here: closing it would drop this process's locks on it.
    is_live = file.resolve().parent == folder.resolve() and file.name.startswith("fieldapp.db")
    if is_live or (file.exists() and not (file.is_file() and (not file.stat().st_size or is_backup(file)))):
        raise INVALID_REQUEST(f"{file} is not a backup, so it was not replaced. Name another file.")
    with scratch_database(file.parent) as (scratch, copy):

        def take(sql: Sql) -> None:
            copy.execute("BEGIN")
            copy_all(sql, copy)

        try:
            migrate(copy, file)
            taken_at = instant(time.time())
            await database.read(take)
            _add_files(copy, folder)
            copy.execute("CREATE TABLE backup_taken AS SELECT ? AS at", [taken_at])
            copy.execute(f"PRAGMA application_id = {int.from_bytes(_APPLICATION_ID)}")
            copy.execute("COMMIT")
            verdict = verify(copy)
        except sqlite3.Error as error:
            raise DATABASE_UNAVAILABLE(f"{file} could not be written: {error}.") from None
        copy.close()
        written = file.with_name(f"{file.name}.damaged") if verdict.faults else file
        put_in_place(scratch, written)
    return Backup(written, verdict)
