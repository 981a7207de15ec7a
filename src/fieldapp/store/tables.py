"""Copy tables from one database to another, of either kind, in bounded memory."""

from collections.abc import Callable, Iterator
from hashlib import sha256
from typing import Any

import msgspec

from fieldapp.store.database import Sql, insert_rows, marks
from fieldapp.store.schema import KEYS


def columns_of(sql: Sql, table: str) -> list[str]:
    cursor: Any = sql.execute(f"SELECT * FROM {table} LIMIT 0")
    return [column[0] for column in cursor.description]


def pages_of(sql: Sql, table: str) -> Iterator[list[Any]]:
    key, size = KEYS[table], 4 if table == "blobs" else 200
    places = [columns_of(sql, table).index(column) for column in key]
    order = f"ORDER BY {', '.join(key)} LIMIT {size}"
    rows = sql.execute(f"SELECT * FROM {table} {order}").fetchall()
    while rows:
        yield rows
        onward = f"SELECT * FROM {table} WHERE ({', '.join(key)}) > ({marks(len(key))}) {order}"
        rows = sql.execute(onward, [rows[-1][place] for place in places]).fetchall()


def count(sql: Sql, *tables: str) -> int:
    return sum(sql.execute(f"SELECT count(*) FROM {table}").fetchone()[0] for table in tables)


def copy_all(source: Sql, target: Sql, progress: Callable[[int], object] = lambda rows: None) -> None:
    """Leave in `target` exactly what is in `source`."""
    for table in reversed(KEYS):
        target.execute(f"DELETE FROM {table}")
    for table in KEYS:
        into = f"{table} ({', '.join(columns_of(source, table))})"
        for rows in pages_of(source, table):
            insert_rows(target, into, rows)
            progress(len(rows))


def fingerprint(sql: Sql, table: str) -> int:
    """The same for the same rows, in whatever order a database sorts them."""
    rows = (row for page in pages_of(sql, table) for row in page)
    return sum(int.from_bytes(sha256(msgspec.msgpack.encode(row)).digest()) for row in rows)
