"""Paired servers: the trucks of a central server, and the central server of a truck."""

from typing import Annotated
from urllib.parse import urlsplit

from msgspec import Meta, Struct

from fieldapp.problems import FORBIDDEN, ProblemType
from fieldapp.store import Membership, Store

NOT_PAIRED = ProblemType("not_paired", 401, "This server is not paired with the one that is named")

Address = Annotated[str, Meta(pattern=r"^https://[A-Za-z0-9.:\[\]-]{1,260}\Z")]
Addresses = Annotated[list[Address], Meta(max_length=16, description="Where devices should look for it.")]


class PairedServer(Struct, frozen=True):
    """A server whose word on a membership is good here."""

    key: str
    name: str
    urls: Addresses


class Truck(Struct, frozen=True):
    """A central server's note on a truck. The truck is also a device, and revoking that unpairs it."""

    device: str
    server: PairedServer


class Central(Struct, frozen=True, kw_only=True):
    """A truck's note on its central server."""

    url: str
    token: str
    key: str
    origin: str
    ca: str | None = None
    addresses: list[str] = []
    other_trucks: list[PairedServer] = []


def origin_of(url: str) -> str:
    """As a browser spells it in `Origin`."""
    parts = urlsplit(url.lower())
    usual_port = ":443" if parts.scheme == "https" else ":80"
    return f"{parts.scheme}://{parts.netloc.removesuffix(usual_port)}"


async def central_of(store: Store) -> Central | None:
    return await store.records.get("server", "central", Central)


async def save_central(store: Store, central: Central) -> None:
    await store.records.put("server", "central", central)


async def save_truck(store: Store, member: Membership, urls: list[str]) -> None:
    """A truck that pairs again leaves its former device behind, and that one's token is void."""
    key = member.public_key or ""
    if (before := await store.records.get("trucks", key, Truck)) and before.device != member.device:
        await store.devices.revoke(before.device, member.issued_at)
    await store.records.put("trucks", key, Truck(member.device, PairedServer(key, member.call_sign, urls)))


async def is_truck(store: Store, member: Membership) -> bool:
    """Anyone can join with a truck's public key, so it is the device that must match."""
    truck = await store.records.get("trucks", member.public_key, Truck) if member.public_key else None
    return truck is not None and truck.device == member.device


async def require_truck(store: Store, member: Membership) -> None:
    if not await is_truck(store, member):
        raise FORBIDDEN("This is only for a paired truck. If this is one, run `fieldapp pair` again.")


async def paired_servers(store: Store) -> list[PairedServer]:
    servers = []
    for truck in (await store.records.all("trucks", Truck)).values():
        if (device := await store.devices.get(truck.device)) and not device.revoked_at:
            servers.append(truck.server)
    if central := await central_of(store):
        servers.append(PairedServer(central.key, urlsplit(central.origin).netloc, []))
        servers += central.other_trucks
    return servers


async def revoke(store: Store, member: Membership, now: str) -> None:
    """Cut a device off. A truck takes with it all whom it admitted, since its key may be in other hands."""
    await store.devices.revoke(member.device, now)
    if await is_truck(store, member):
        for device in await store.devices.all():
            if device.membership.server == member.public_key:
                await store.devices.revoke(device.membership.device, now)
