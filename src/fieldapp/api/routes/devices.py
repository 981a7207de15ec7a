"""Joining, and the devices that have joined."""

import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress

from litestar import delete, get, post
from litestar.params import FromPath
from msgspec import Struct

from fieldapp.access.fleet import revoke
from fieldapp.access.joining import Joined, JoinRequest, join
from fieldapp.api import ADMIN, AUDITED, MEMBER, PUBLIC, Backend, Call
from fieldapp.api.chores import every
from fieldapp.problems import NOT_FOUND, Problem
from fieldapp.store import Device, Membership, instant

SAVE_CONTACTS_EVERY_S = 60


class DeviceList(Struct):
    devices: list[Device]


class Me(Struct):
    membership: Membership
    server_key: str
    epoch: str


@post("/devices", opt=PUBLIC | AUDITED, body=JoinRequest, request_max_body_size=16 * 1024)
async def join_server(request: Call) -> Joined:
    """Join with an invitation's code."""
    backend, address = request.backend, request.client.host if request.client else ""
    joined = await join(
        backend.store, backend.signer, await request.read(JoinRequest), address=address, now=time.time()
    )
    request.scope["user"] = joined.membership  # For the log.
    return joined


@get("/me", opt=MEMBER)
async def me(request: Call) -> Me:
    """Who this token is."""
    return Me(request.member, request.backend.signer.public_key, request.backend.epoch)


@get("/devices", opt=ADMIN)
async def list_devices(request: Call) -> DeviceList:
    """Every device that has joined, the most recently heard first."""
    with suppress(Problem):
        await request.backend.tokens.save_contacts()
    devices = await request.backend.store.devices.all()
    return DeviceList(sorted(devices, key=lambda device: device.last_seen_at or "", reverse=True))


@delete("/devices/{device:str}", opt=ADMIN)
async def revoke_device(request: Call, device: FromPath[str]) -> None:
    """Cut a device off at once, with its open streams and the invitations that it made."""
    store = request.backend.store
    if not device.isprintable() or (found := await store.devices.get(device)) is None:
        raise NOT_FOUND("No device has this id.")
    await revoke(store, found.membership, instant(time.time()))


@asynccontextmanager
async def lifespan(backend: Backend) -> AsyncIterator[None]:
    async with every(SAVE_CONTACTS_EVERY_S, backend.tokens.save_contacts):
        yield
    with suppress(Problem):
        await backend.tokens.save_contacts()


ROUTES = [join_server, me, list_devices, revoke_device]
