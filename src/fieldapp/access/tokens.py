"""Recognise a device by its token, without touching the database on every request."""

import time

from fieldapp.access.codes import secret_hash
from fieldapp.problems import ProblemType
from fieldapp.store import Membership, Store, instant

UNAUTHORIZED = ProblemType("unauthorized", 401, "The token is missing or unknown")
DEVICE_REVOKED = ProblemType("device_revoked", 401, "This device was revoked")


class Tokens:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._members: dict[str, Membership] = {}
        self._revoked: set[str] = set()
        self._seen: dict[str, float] = {}
        store.devices.on_revoked(self._revoked.add)

    async def member(self, token: str) -> Membership:
        key = secret_hash(token)
        member = self._members.get(key)
        if member is None:
            device = await self._store.devices.by_token(key)
            if device is None:
                raise UNAUTHORIZED("This server does not know the token. Join again with an invitation.")
            member = self._members[key] = device.membership
            if device.revoked_at:
                self._revoked.add(member.device)
        self.confirm(member)
        return member

    def confirm(self, member: Membership) -> None:
        """Note a contact, or refuse it if the device has been revoked since its token was read."""
        self.refuse_revoked(member)
        self._seen[member.device] = time.time()

    def refuse_revoked(self, member: Membership) -> None:
        if member.device in self._revoked:
            raise DEVICE_REVOKED("An admin revoked this device. Join again with a new invitation.")

    async def save_contacts(self) -> None:
        """Contacts are saved now and then, so that a read never waits for the disk."""
        seen, self._seen = self._seen, {}
        if seen:
            await self._store.devices.mark_seen({device: instant(at) for device, at in seen.items()})
