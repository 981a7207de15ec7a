"""Token buckets that every server shares. A bucket is one figure: when it will be full again."""

from fieldapp.store.database import Database, Sql


class RateLimits:
    def __init__(self, database: Database) -> None:
        self._database = database

    async def spend(self, key: str, *, now: float, burst: int, every_s: float, cost: int = 1) -> float:
        """0 if allowed, otherwise the seconds to wait. A refusal is free, so no wait exceeds `every_s`."""

        def write(sql: Sql) -> float:
            row = sql.execute("SELECT clear_at FROM rate_limits WHERE key = ?", [key]).fetchone()
            owed: float = max(0, row[0] - now) if row else 0
            if owed > (burst + 1) * every_s:  # Only a clock that was set back can owe so much.
                owed = 0
            if (wait := owed - (burst - 1) * every_s) > 0:
                return wait
            if cost:
                sql.execute("DELETE FROM rate_limits WHERE clear_at < ? OR key = ?", [now, key])
                clear_at = now + owed + cost * every_s
                sql.execute("INSERT INTO rate_limits (key, clear_at) VALUES (?, ?)", [key, clear_at])
            return 0

        return await self._database.write(write)
