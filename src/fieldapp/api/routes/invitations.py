"""Inviting others."""

import time

from litestar import delete, get, post
from litestar.params import FromPath
from msgspec import Struct

from fieldapp.access.invitations import InvitationRequest, IssuedInvitation, invitations_of, invite, withdraw
from fieldapp.api import AUDITED, MEMBER, Call
from fieldapp.store import Invitation


class InvitationList(Struct):
    invitations: list[Invitation]


@post("/invitations", opt=MEMBER | AUDITED, body=InvitationRequest)
async def create_invitation(request: Call) -> IssuedInvitation:
    """Invite to a role no higher than one's own. A guest's invitations keep its limit."""
    asked = await request.read(InvitationRequest)
    return await invite(
        request.backend.store, asked, by=request.member, base_url=request.site, now=time.time()
    )


@get("/invitations", opt=MEMBER)
async def list_invitations(request: Call) -> InvitationList:
    """The usable invitations that this device made; for an admin, everybody's. Codes are not kept."""
    return InvitationList(await invitations_of(request.backend.store, request.member, time.time()))


@delete("/invitations/{invitation:str}", opt=MEMBER | AUDITED)
async def revoke_invitation(request: Call, invitation: FromPath[str]) -> None:
    """Its maker or an admin withdraws an invitation. Those who have joined by it stay."""
    await withdraw(request.backend.store, invitation, by=request.member, now=time.time())


ROUTES = [create_invitation, list_invitations, revoke_invitation]
