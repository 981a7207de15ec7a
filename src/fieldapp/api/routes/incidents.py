"""The incidents, their state and their members."""

import asyncio
from typing import Annotated, Any

from litestar import get
from litestar.params import FromQuery, QueryParameter
from msgspec import Meta, Struct

from fieldapp.access.scope import visible_to
from fieldapp.api import INCIDENT, MEMBER, Call
from fieldapp.scene import state_of
from fieldapp.store import Incident, Membership


class IncidentList(Struct):
    """The totals count what `since` leaves out too, so that a device can tell whether its merged list is whole."""

    incidents: list[Incident]
    epoch: str
    total_incidents: int
    total_events: int


class MemberList(Struct):
    members: list[Membership]
    revoked: Annotated[list[str], Meta(description="The ids of those members that have been cut off.")]


@get("/incidents", opt=MEMBER)
async def list_incidents(
    request: Call,
    closed: FromQuery[bool | None] = None,
    since: Annotated[
        str,
        QueryParameter(
            pattern=r"^(\d{4}-[\d:.TZ+-]{0,40})?$", description="An `updated_at` from an earlier list."
        ),
    ] = "",
) -> IncidentList:
    """The incidents that this device may see, the most recently active first."""
    store = request.backend.store
    found = await store.incidents.changed(await visible_to(store, request.member), closed, since)
    return IncidentList(found.incidents, request.backend.epoch, found.total_incidents, found.total_events)


@get("/incidents/{incident:str}/state", opt=INCIDENT)
async def read_state(request: Call) -> dict[str, Any]:
    """The fold of the log, and of any joined to it, under the packs that the incident pins."""
    return await asyncio.to_thread(state_of, await request.backend.ledger(request.incident))


@get("/incidents/{incident:str}/members", opt=INCIDENT)
async def list_members(request: Call) -> MemberList:
    """The signed memberships of the incident's guests, and of all who have written in it."""
    store = request.backend.store
    devices = await store.devices.members_of(await store.incidents.family(request.incident))
    revoked = [device.membership.device for device in devices if device.revoked_at]
    return MemberList([device.membership for device in devices], revoked)


ROUTES = [list_incidents, read_state, list_members]
