"""The devices that have joined. Only the hash of a token is kept."""

import asyncio
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Annotated, Any

import msgspec
from msgspec import Meta, Struct

from fieldapp.scene import Role, Service
from fieldapp.store.database import Database, Revoked, Sql, marks
from fieldapp.store.invitations import USABLE


class Membership(Struct, frozen=True, kw_only=True):
    """A server's signed word on who a device is. It travels with the device's events."""

    device: str
    call_sign: str
    service: Service
    role: Role
    incident: Annotated[str | None, Meta(description="A guest's one incident; null for all of them.")]
    public_key: Annotated[str | None, Meta(description="P-256, the uncompressed point, in base64url.")]
    issued_at: str
    server: Annotated[str, Meta(description="The public key of the server that signed it.")]
    sig: Annotated[str, Meta(description="Over the RFC 8785 bytes of all the other fields.")]


class Device(Struct, frozen=True):
    membership: Membership
    last_seen_at: str | None
    revoked_at: str | None


class Devices:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._listeners: list[Callable[[str], None]] = []
        self._announced: set[str] = set()

    def on_revoked(self, listener: Callable[[str], None]) -> None:
        """Call `listener` with the id of each device that is revoked from now on."""
        self._listeners.append(listener)

    def announce_revoked(self, device: str) -> None:
        if device not in self._announced:
            self._announced.add(device)
            for listener in self._listeners:
                listener(device)

    async def recall_revoked(self) -> None:
        """Announce the revocations that other servers may have made unheard."""
        query = "SELECT id FROM devices WHERE revoked_at IS NOT NULL"
        for (device,) in await self._database.read(lambda sql: sql.execute(query).fetchall()):
            self.announce_revoked(device)

    async def recognise(self, member: Membership) -> None:
        """Know an author whose events arrive through others. It gets no token, and can be revoked."""
        row = [member.device, member.role, member.incident, msgspec.json.encode(member).decode()]
        query = (
            "INSERT INTO devices (id, role, incident, membership) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING"
        )
        await self._database.write(lambda sql: sql.execute(query, row).rowcount)

    async def give_token(self, member: Membership, token_hash: str) -> bool:
        """Let a recognised device in. False if it is revoked, or its id belongs to another membership."""
        query = "UPDATE devices SET token_hash = ? WHERE id = ? AND membership = ? AND revoked_at IS NULL"
        row = [token_hash, member.device, msgspec.json.encode(member).decode()]
        return await self._database.write(lambda sql: sql.execute(query, row).rowcount > 0)

    async def admit(self, member: Membership, token_hash: str, invitation: str) -> bool:
        """Count a use of the invitation and add the device, or neither if it is no longer usable."""
        json, now = msgspec.json.encode(member).decode(), member.issued_at

        def write(sql: Sql) -> bool:
            use = f"UPDATE invitations SET uses = uses + 1 WHERE id = ? AND {USABLE}"
            if not sql.execute(use, [invitation, now]).rowcount:
                return False
            sql.execute(
                "INSERT INTO devices (id, token_hash, invitation, role, incident, membership, last_seen_at)"
                " VALUES (?, ?, ?, ?, ?, ?, ?)",
                [member.device, token_hash, invitation, member.role, member.incident, json, now],
            )
            return True

        return await self._database.write(write)

    async def _select(self, condition: str, values: Sequence[Any] = ()) -> list[Device]:
        query = f"SELECT membership, last_seen_at, revoked_at FROM devices WHERE {condition} ORDER BY id"
        rows = await self._database.read(lambda sql: sql.execute(query, values).fetchall())
        return [Device(msgspec.json.decode(json, type=Membership), *rest) for json, *rest in rows]

    async def all(self) -> list[Device]:
        return await self._select("1 = 1")

    async def get(self, device: str) -> Device | None:
        return next(iter(await self._select("id = ?", [device])), None)

    async def by_token(self, token_hash: str) -> Device | None:
        return next(iter(await self._select("token_hash = ?", [token_hash])), None)

    async def admitted_to(self, family: Collection[str]) -> list[Device]:
        """The devices that may see these joined incidents now."""
        condition = f"revoked_at IS NULL AND (incident IS NULL OR incident IN ({marks(len(family))}))"
        return await self._select(condition, list(family))

    async def members_of(self, family: Collection[str]) -> list[Device]:
        """The guests of these joined incidents, and all who have written in them."""
        among = f"incident IN ({marks(len(family))})"
        condition = f"{among} OR id IN (SELECT device FROM events WHERE {among})"
        return await self._select(condition, [*family, *family])

    async def has_admin(self) -> bool:
        can_sign_in = "token_hash IS NOT NULL AND revoked_at IS NULL"
        return bool(await self._select(f"role = 'admin' AND incident IS NULL AND {can_sign_in}"))

    async def mark_seen(self, seen: Mapping[str, str]) -> None:
        query = "UPDATE devices SET last_seen_at = ? WHERE id = ?"
        await self._database.write(
            lambda sql: sum(sql.execute(query, [at, d]).rowcount for d, at in seen.items())
        )

    async def revoke(self, device: str, now: str) -> None:
        """Cut a device off, with the invitations that it made: a lost tablet may be showing one."""

        def write(sql: Sql) -> None:
            for table, column in (("devices", "id"), ("invitations", "created_by")):
                query = f"UPDATE {table} SET revoked_at = ? WHERE {column} = ? AND revoked_at IS NULL"
                sql.execute(query, [now, device])
            self._database.notify(sql, Revoked(device))

        async def write_and_announce() -> None:
            await self._database.write(write)
            self.announce_revoked(device)

        await asyncio.shield(write_and_announce())
