"""What a truck and its central server tell each other at the start of each sync."""

from collections.abc import Iterable
from typing import Annotated

from msgspec import Meta, Struct

from fieldapp.access.envelope import Rejected, seconds_of
from fieldapp.access.fleet import Addresses, PairedServer
from fieldapp.access.intake import is_genuine
from fieldapp.problems import INVALID_REQUEST
from fieldapp.store import Device, Store


class CheckIn(Struct, frozen=True):
    urls: Addresses
    revoked: Annotated[list[Device], Meta(description="Those that joined the truck and were cut off there.")]


class Briefing(Struct, frozen=True):
    origin: Annotated[str, Meta(description="The one web origin that the truck should let in.")]
    servers: list[PairedServer]
    revoked: list[Device]
    photos: Annotated[dict[str, int], Meta(description="How many each incident has, if any.")]


async def revoked_devices(store: Store) -> list[Device]:
    return [Device(d.membership, None, d.revoked_at) for d in await store.devices.all() if d.revoked_at]


async def honour_revocations(store: Store, revoked: Iterable[Device], *, signed_by: str | None) -> None:
    """With `signed_by`, only of the devices that this server admitted. Each keeps its original date."""
    known = {device.membership.device: device for device in await store.devices.all()}
    for device in revoked:
        held = known.get(device.membership.device)
        member = (held or device).membership
        if (held and held.revoked_at) or signed_by not in (None, member.server) or not is_genuine(member):
            continue
        try:
            seconds_of(device.revoked_at)
        except Rejected:
            raise INVALID_REQUEST("`revoked_at` must be a real time with its offset.") from None
        await store.devices.recognise(member)
        await store.devices.revoke(member.device, device.revoked_at or "")
