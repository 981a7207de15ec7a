"""Which database is in use."""

import os
from pathlib import Path
from typing import TYPE_CHECKING

from fieldapp.store.database import DATABASE_UNAVAILABLE, Database
from fieldapp.store.sqlite import SqliteDatabase

if TYPE_CHECKING:
    from fieldapp.store.postgres import PostgresDatabase


def database_url() -> str:
    """Empty for SQLite."""
    return os.environ.get("FIELDAPP_DATABASE_URL", "").strip()


def open_postgres(url: str, *, create: bool) -> "PostgresDatabase":
    try:
        from fieldapp.store.postgres import PostgresDatabase
    except ImportError:
        raise DATABASE_UNAVAILABLE(
            "FIELDAPP_DATABASE_URL is set, but PostgreSQL's driver is missing. Install fieldapp[postgres]."
        ) from None
    return PostgresDatabase(url, create=create)


def open_database(folder: Path, url: str, *, create: bool) -> Database:
    return open_postgres(url, create=create) if url else SqliteDatabase(folder, create=create)
