"""The steps of `schema.py`, as SQLite takes them. Imported only when a database is behind."""

import sqlite3

from sqlite_utils import Database, Migrations

from fieldapp.store.schema import STEPS

_migrations = Migrations("fieldapp")


@_migrations()
def m001_first_tables(db: Database) -> None:
    for statement in STEPS[0].split(";"):
        db.execute(statement)


def apply_migrations(connection: sqlite3.Connection) -> None:
    _migrations.apply(Database(connection, execute_plugins=False))
