"""Invitations. Only the hash of a code is kept."""

from typing import Annotated

from msgspec import Meta, Struct
from msgspec.structs import astuple

from fieldapp.scene import Role, Service
from fieldapp.store.database import Database, marks


class Invitation(Struct, frozen=True):
    """What a code admits a device to, and until when."""

    id: str
    service: Annotated[Service | None, Meta(description="Null when whoever joins chooses it.")]
    role: Role
    incident: Annotated[str | None, Meta(description="The one incident that its guests see.")]
    created_by: Annotated[str | None, Meta(description="A device, or null for the command line.")]
    created_at: str
    expires_at: str
    max_uses: int | None
    uses: int
    revoked_at: str | None


_COLUMNS = ", ".join(Invitation.__struct_fields__)
USABLE = "revoked_at IS NULL AND expires_at > ? AND (max_uses IS NULL OR uses < max_uses)"


class Invitations:
    def __init__(self, database: Database) -> None:
        self._database = database

    async def add(self, invitation: Invitation, code_hash: str) -> bool:
        """False if that code has been used before."""
        row = [code_hash, *astuple(invitation)]
        query = f"INSERT INTO invitations (code_hash, {_COLUMNS}) VALUES ({marks(len(row))}) ON CONFLICT DO NOTHING"
        return await self._database.write(lambda sql: sql.execute(query, row).rowcount > 0)

    async def _select(self, condition: str, value: str) -> list[Invitation]:
        query = f"SELECT {_COLUMNS} FROM invitations WHERE {condition} ORDER BY created_at DESC, id"
        return await self._database.read(
            lambda sql: [Invitation(*row) for row in sql.execute(query, [value])]
        )

    async def get(self, invitation: str) -> Invitation | None:
        return next(iter(await self._select("id = ?", invitation)), None)

    async def by_code(self, code_hash: str) -> Invitation | None:
        return next(iter(await self._select("code_hash = ?", code_hash)), None)

    async def usable(self, now: str) -> list[Invitation]:
        return await self._select(USABLE, now)

    async def revoke(self, invitation: str, now: str) -> None:
        query = "UPDATE invitations SET revoked_at = ? WHERE id = ? AND revoked_at IS NULL"
        await self._database.write(lambda sql: sql.execute(query, [now, invitation]).rowcount)
