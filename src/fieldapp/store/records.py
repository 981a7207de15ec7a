"""Small JSON values by namespace and key, so that a feature keeps its state without SQL of its own."""

from collections.abc import Callable

import msgspec

from fieldapp.store.database import Database, Sql, T

_SELECT = "SELECT json FROM records WHERE namespace = ? AND key = ?"
_INSERT = "INSERT INTO records (namespace, key, json) VALUES (?, ?, ?) ON CONFLICT (namespace, key) DO "


class Records:
    def __init__(self, database: Database) -> None:
        self._database = database

    async def get(self, namespace: str, key: str, shape: type[T]) -> T | None:
        row = await self._database.read(lambda sql: sql.execute(_SELECT, [namespace, key]).fetchone())
        return msgspec.json.decode(row[0], type=shape) if row else None

    async def all(self, namespace: str, shape: type[T]) -> dict[str, T]:
        query = "SELECT key, json FROM records WHERE namespace = ? ORDER BY key"
        rows = await self._database.read(lambda sql: sql.execute(query, [namespace]).fetchall())
        return {key: msgspec.json.decode(json, type=shape) for key, json in rows}

    async def put(self, namespace: str, key: str, value: object) -> None:
        row = [namespace, key, msgspec.json.encode(value).decode()]
        await self._database.write(
            lambda sql: sql.execute(_INSERT + "UPDATE SET json = excluded.json", row).rowcount
        )

    async def ensure(self, namespace: str, key: str, shape: type[T], make: Callable[[], T]) -> T:
        """The value, made if there is none. Servers that race all get the first one's, as a key needs."""
        if (found := await self.get(namespace, key, shape)) is not None:
            return found
        json = msgspec.json.encode(make()).decode()

        def write(sql: Sql) -> T:
            sql.execute(_INSERT + "NOTHING", [namespace, key, json])
            return msgspec.json.decode(sql.execute(_SELECT, [namespace, key]).fetchone()[0], type=shape)

        return await self._database.write(write)

    async def delete(self, namespace: str, key: str) -> bool:
        query = "DELETE FROM records WHERE namespace = ? AND key = ?"
        return await self._database.write(lambda sql: sql.execute(query, [namespace, key]).rowcount > 0)
