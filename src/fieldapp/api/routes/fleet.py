"""Trucks: how they check in with the central server, and how its members get into them."""

from typing import Annotated

from litestar import get, post
from litestar.params import QueryParameter
from msgspec import Struct

from fieldapp.access.check_in import Briefing, CheckIn, honour_revocations, revoked_devices
from fieldapp.access.fleet import PairedServer, origin_of, paired_servers, save_truck
from fieldapp.access.sessions import Hello, Session, SessionRequest, hello, open_session, require_central
from fieldapp.api import AUDITED, MEMBER, PUBLIC, Call
from fieldapp.api.guards import TRUCK
from fieldapp.packs import Pack
from fieldapp.problems import INVALID_REQUEST


class ServerList(Struct):
    servers: list[PairedServer]


@get("/servers", opt=MEMBER)
async def list_servers(request: Call) -> ServerList:
    """The servers that are paired with this one."""
    return ServerList(await paired_servers(request.backend.store))


@get("/hello", opt=PUBLIC)
async def say_hello(request: Call, nonce: Annotated[str, QueryParameter(max_length=100)] = "") -> Hello:
    """A paired truck proves its key, and gives a challenge. Any other server answers 401."""
    await require_central(request.backend.store)
    return hello(request.backend.signer, nonce)


@post("/sessions", opt=PUBLIC | AUDITED, body=SessionRequest, request_max_body_size=16 * 1024)
async def create_session(request: Call) -> Session:
    """A member of the central server answers a truck's challenge, and gets a token for that truck."""
    store, signer = request.backend.store, request.backend.signer
    return await open_session(store, signer, await require_central(store), await request.read(SessionRequest))


@post("/trucks/check-in", opt=TRUCK, body=CheckIn, status_code=200)
async def check_in(request: Call) -> Briefing:
    """A truck says where it is found and whom it has revoked, and learns the same."""
    store, told = request.backend.store, await request.read(CheckIn)
    await save_truck(store, request.member, told.urls)
    await honour_revocations(store, told.revoked, signed_by=request.member.public_key or "")
    servers, revoked = await paired_servers(store), await revoked_devices(store)
    return Briefing(origin_of(request.site), servers, revoked, await store.blobs.photo_counts())


@post("/trucks/packs", opt=TRUCK, status_code=204)
async def keep_pack(request: Call) -> None:
    """Keep a pack version that one of a truck's incidents pins. No version is replaced, or made current."""
    pack = await request.read(Pack)
    if not f"{pack.name}{pack.version}".isprintable():
        raise INVALID_REQUEST("A pack's name and version hold no control character.")
    await request.backend.store.records.ensure("packs", f"{pack.name}/{pack.version}", Pack, lambda: pack)


ROUTES = [list_servers, say_hello, create_session, check_in, keep_pack]
