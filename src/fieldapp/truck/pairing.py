"""Pair this server with a central one, and keep what they know of each other up to date."""

from msgspec.structs import replace

from fieldapp.access.check_in import Briefing, CheckIn, honour_revocations, revoked_devices
from fieldapp.access.fleet import Central, PairedServer, central_of, origin_of, save_central
from fieldapp.access.joining import Joined, JoinRequest
from fieldapp.access.keys import Signer, new_private_key
from fieldapp.problems import INVALID_REQUEST
from fieldapp.store import Store
from fieldapp.truck.addresses import addresses_of
from fieldapp.truck.link import Link, link_to


async def own_key(store: Store) -> str:
    return Signer(await store.records.ensure("server", "key", str, new_private_key)).public_key


async def check_in(store: Store, link: Link, central: Central) -> Briefing:
    key = await own_key(store)
    revoked = [device for device in await revoked_devices(store) if device.membership.server == key]
    told = CheckIn(await addresses_of(store, central.addresses), revoked)
    briefing = await link.ask(Briefing, "POST", "/trucks/check-in", told)
    await honour_revocations(store, briefing.revoked, signed_by=None)
    others = [PairedServer(each.key, each.name, []) for each in briefing.servers if each.key != key]
    await save_central(store, replace(central, origin=briefing.origin, other_trucks=others))
    return briefing


async def pair(
    store: Store, url: str, code: str, *, name: str, addresses: list[str], ca: str | None
) -> Central:
    asked = JoinRequest(
        code=code, call_sign=name, public_key=await own_key(store), service="other", truck=True
    )
    async with link_to(url, ca) as link:
        joined = await link.ask(Joined, "POST", "/devices", asked)
    central = Central(
        url=url, token=joined.token, key=joined.server_key, origin=origin_of(url), ca=ca, addresses=addresses
    )
    before = await central_of(store)
    if before and before.key != central.key:
        # Otherwise one service's incidents would be sent to another.
        raise INVALID_REQUEST(
            f"This server is paired with another central server, {before.url}. Revoke it at {url}, and use a new data folder."
        )
    await save_central(store, central)
    async with link_to(url, ca, central.token) as link:
        await check_in(store, link, central)
    return await central_of(store) or central
