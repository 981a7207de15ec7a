"""When each device was last heard, so that the control room can tell stale news from fresh."""

from contextlib import suppress
from typing import Annotated

from litestar import get
from msgspec import Meta, Struct

from fieldapp.api import DISPATCHER, Call
from fieldapp.problems import Problem
from fieldapp.scene import Role, Service


class Contact(Struct):
    device: str
    call_sign: str
    service: Service
    role: Role
    incident: Annotated[str | None, Meta(description="A guest's one incident.")]
    last_seen_at: Annotated[
        str | None, Meta(description="Its last request. An open app makes one every 2 min.")
    ]


class ContactList(Struct):
    contacts: list[Contact]


@get("/contacts", opt=DISPATCHER)
async def list_contacts(request: Call) -> ContactList:
    """The devices that have access, and when each was last heard."""
    with suppress(Problem):
        await request.backend.tokens.save_contacts()
    devices = await request.backend.store.devices.all()
    admitted = [(device.membership, device.last_seen_at) for device in devices if not device.revoked_at]
    return ContactList(
        [Contact(m.device, m.call_sign, m.service, m.role, m.incident, at) for m, at in admitted]
    )


ROUTES = [list_contacts]
