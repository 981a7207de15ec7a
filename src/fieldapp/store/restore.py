"""Put a backup in place. All is prepared and checked in a scratch copy, so a restore that fails changes nothing."""

import json
import sqlite3
import time
import uuid
from collections.abc import Iterator
from contextlib import closing, contextmanager
from hashlib import sha256
from itertools import chain
from pathlib import Path, PurePosixPath

from msgspec import Struct

from fieldapp.problems import INVALID_REQUEST, Problem
from fieldapp.store.backup import KEPT_FOLDERS, is_backup, put_in_place, scratch_database
from fieldapp.store.clock import instant
from fieldapp.store.database import DATABASE_UNAVAILABLE, Missed, Sql, insert_rows, marks
from fieldapp.store.opening import open_database, open_postgres
from fieldapp.store.purge import erase
from fieldapp.store.sqlite import FILE_NAME, connect, holds_database, make_private, migrate, sole_use
from fieldapp.store.tables import copy_all, count, pages_of
from fieldapp.store.verify import Verdict, verify

_SET_EPOCH = (
    "INSERT INTO records (namespace, key, json) VALUES ('server', 'epoch', ?)"
    " ON CONFLICT (namespace, key) DO UPDATE SET json = excluded.json"
)


class Restored(Struct, kw_only=True):
    taken_at: str
    verdict: Verdict
    kept_access: bool = False
    set_aside: Path | None = None


def _begin_epoch(sql: Sql) -> None:
    sql.execute(_SET_EPOCH, [json.dumps(str(uuid.uuid4()))])


def _load(file: Path, stage: sqlite3.Connection, accept_faults: bool) -> tuple[Restored, dict[str, bytes]]:
    if not is_backup(file):
        raise INVALID_REQUEST(f"{file} is not a file that `fieldapp backup` wrote.")
    try:
        with closing(sqlite3.connect(f"{file.resolve().as_uri()}?immutable=1", uri=True)) as source:
            source.backup(stage)
        if (finding := stage.execute("PRAGMA integrity_check(1)").fetchone()[0]) != "ok":
            raise sqlite3.DatabaseError(" ".join(finding.split()))
        (taken_at,) = stage.execute("SELECT at FROM backup_taken").fetchone()
        files = dict(stage.execute("SELECT path, content FROM backup_files"))
        stage.executescript("DROP TABLE backup_taken; DROP TABLE backup_files; PRAGMA application_id = 0")
        migrate(stage, file)
        verdict = verify(stage)
    except sqlite3.Error as error:
        raise INVALID_REQUEST(f"The backup {file} cannot be restored: {error}.") from None
    if verdict.faults and not accept_faults:
        raise INVALID_REQUEST(
            f"The backup is not intact. {verdict.faults[0]} --accept-faults restores it anyway."
        )
    for path in map(PurePosixPath, files):
        if not (path.parts[1:] and path.parts[0] in KEPT_FOLDERS) or ".." in path.parts or "\\" in str(path):
            raise INVALID_REQUEST(f"The backup holds a file that no backup should: {path}.")
    return Restored(taken_at=taken_at, verdict=verdict), files


def _carry_over(existing: Sql, stage: Sql) -> bool:
    """Keep what devices cannot send again: who has joined, who was revoked, what was purged, and photos."""
    query = "SELECT json FROM records WHERE namespace = 'server' AND key = 'key'"
    if existing.execute(query).fetchone() != stage.execute(query).fetchone():
        return False  # Another server's devices must not be let into this one.
    for table, winner in (
        ("devices", "REPLACE"),
        ("invitations", "REPLACE"),
        ("purged", "REPLACE"),
        ("records", "IGNORE"),
    ):
        for row in chain.from_iterable(pages_of(existing, table)):
            stage.execute(f"INSERT OR {winner} INTO {table} VALUES ({marks(len(row))})", row)
    try:
        for rows in pages_of(existing, "blobs"):
            sound = [row for row in rows if isinstance(row[-1], bytes) and sha256(row[-1]).hexdigest() in row]
            insert_rows(stage, "blobs", sound, "ON CONFLICT DO NOTHING")
    except sqlite3.DatabaseError:
        pass  # Damage among the photos must not cost the revocations.
    return True


def _finish(stage: sqlite3.Connection) -> None:
    for incident, purged_at in stage.execute("SELECT incident, purged_at FROM purged").fetchall():
        erase(stage, incident, purged_at)
    _begin_epoch(stage)


def _refuse_overwrite(where: object) -> Problem:
    return INVALID_REQUEST(f"{where} already holds a server's data. To replace it, add --overwrite.")


@contextmanager
def _undone_on_error(stage: sqlite3.Connection) -> Iterator[None]:
    stage.execute("BEGIN")
    with stage:
        yield


def _over_sqlite(folder: Path, stage: sqlite3.Connection, overwrite: bool, restored: Restored) -> None:
    try:
        with closing(connect(folder / FILE_NAME)) as existing:
            migrate(existing, folder / FILE_NAME)
            if not count(existing, "incidents", "devices", "purged"):
                return
            if not overwrite:
                raise _refuse_overwrite(folder)
            with _undone_on_error(stage):
                restored.kept_access = _carry_over(existing, stage)
    except sqlite3.DatabaseError:
        if not overwrite:
            raise _refuse_overwrite(folder) from None
    restored.set_aside = folder / f"replaced-{instant(time.time()).replace(':', '')}.db"


def _install_sqlite(folder: Path, scratch: Path, aside: Path | None) -> None:
    # The old journal must not be replayed into the new file.
    for suffix in ("", "-wal", "-shm"):
        if (old := folder / f"{FILE_NAME}{suffix}").exists():
            if aside:
                old.replace(f"{aside}{suffix}")
            else:
                old.unlink()
    put_in_place(scratch, folder / FILE_NAME)


async def _install_postgres(url: str, stage: sqlite3.Connection, overwrite: bool, restored: Restored) -> None:
    database = open_postgres(url, create=True)

    def replace(sql: Sql) -> None:
        database.refuse_if_served(sql)
        if count(sql, "incidents", "devices", "purged"):
            if not overwrite:
                raise _refuse_overwrite("The PostgreSQL database")
            with _undone_on_error(stage):
                restored.kept_access = _carry_over(sql, stage)
        _finish(stage)
        copy_all(stage, sql)

    try:
        await database.write(replace)
    finally:
        await database.close()


async def restore(folder: Path, url: str, file: Path, *, overwrite: bool, accept_faults: bool) -> Restored:
    file.stat()  # A mistyped name should not leave a new data folder behind.
    with sole_use(folder), scratch_database(folder) as (scratch, stage):
        restored, files = _load(file, stage, accept_faults)
        try:
            if url:
                await _install_postgres(url, stage, overwrite, restored)
            else:
                if holds_database(folder):
                    _over_sqlite(folder, stage, overwrite, restored)
                _finish(stage)
                stage.close()
                _install_sqlite(folder, scratch, restored.set_aside)
        except sqlite3.Error as error:
            raise DATABASE_UNAVAILABLE(f"Nothing was restored: {error}.") from None
    for path, content in files.items():
        make_private((folder / path).parent, PurePosixPath(path).name).write_bytes(content)
    return restored


async def begin_epoch(folder: Path, url: str) -> None:
    """Make devices check their copies, after the database has been rolled back by other means."""
    database = open_database(folder, url, create=False)

    def write(sql: Sql) -> None:
        _begin_epoch(sql)
        database.notify(sql, Missed())

    try:
        if url:
            await database.write(write)
        else:
            with sole_use(folder):
                await database.write(write)
    finally:
        await database.close()
