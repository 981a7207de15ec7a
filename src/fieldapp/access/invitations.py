"""Make and withdraw invitations."""

import uuid
from typing import Annotated

from msgspec import Meta, Struct

from fieldapp.access.codes import code_hash, new_code
from fieldapp.access.scope import at_least, check_incident_id, holds_server_role, may_see
from fieldapp.problems import FORBIDDEN, NOT_FOUND
from fieldapp.scene import Role, Service
from fieldapp.store import Invitation, Membership, Store, instant

HOUR_S = 3600
FIRST_RUN_S = HOUR_S


class InvitationRequest(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    """Whom to invite. A misspelt field is refused, since it might have been a limit."""

    service: Annotated[Service | None, Meta(description="Null lets whoever joins choose it.")] = None
    role: Role
    incident: Annotated[str | None, Meta(description="Makes guests, who see this incident alone.")] = None
    expires_in_s: Annotated[int, Meta(ge=1, le=366 * 24 * HOUR_S)] = 24 * HOUR_S
    max_uses: Annotated[int, Meta(ge=1, le=100_000)] | None = None


class IssuedInvitation(Struct, frozen=True):
    """The only time that the code is told."""

    id: str
    code: str
    url: str
    expires_at: str


async def invite(
    store: Store, asked: InvitationRequest, *, by: Membership | None, base_url: str, now: float
) -> IssuedInvitation:
    """`by` is None for the command line, whose user owns the data folder."""
    incident = asked.incident
    if incident is not None:
        check_incident_id(incident)
    if by is not None:
        if not at_least(by.role, asked.role):
            raise FORBIDDEN(f"The role {by.role} cannot invite to the higher role {asked.role}.")
        if incident is not None and not await may_see(store, by, incident):
            raise FORBIDDEN("A guest can invite only to its own incident.")
        incident = by.incident or incident
    invitation = Invitation(
        id=str(uuid.uuid4()),
        service=asked.service,
        role=asked.role,
        incident=incident,
        created_by=by.device if by else None,
        created_at=instant(now),
        expires_at=instant(now + asked.expires_in_s),
        max_uses=asked.max_uses,
        uses=0,
        revoked_at=None,
    )
    code = new_code()
    while not await store.invitations.add(invitation, code_hash(code)):
        code = new_code()
    return IssuedInvitation(invitation.id, code, f"{base_url}/#/join/{code}", invitation.expires_at)


def _manages(member: Membership, invitation: Invitation) -> bool:
    return invitation.created_by == member.device or holds_server_role(member, "admin")


async def invitations_of(store: Store, member: Membership, now: float) -> list[Invitation]:
    """The usable invitations that this device made; for an admin, everybody's."""
    return [each for each in await store.invitations.usable(instant(now)) if _manages(member, each)]


async def withdraw(store: Store, invitation_id: str, *, by: Membership, now: float) -> None:
    invitation = await store.invitations.get(invitation_id) if invitation_id.isprintable() else None
    if invitation is None or not _manages(by, invitation):
        raise NOT_FOUND("This device has no such invitation. Only its maker or an admin can revoke one.")
    await store.invitations.revoke(invitation.id, instant(now))


async def first_run_invitation(store: Store, base_url: str, now: float) -> IssuedInvitation | None:
    """A way in while there is no admin. It voids the last one, which may linger in a terminal or a log."""
    if earlier := await store.records.get("server", "first_run", str):
        await store.invitations.revoke(earlier, instant(now))
    if await store.devices.has_admin():
        return None
    asked = InvitationRequest(service="fire", role="admin", expires_in_s=FIRST_RUN_S)
    issued = await invite(store, asked, by=None, base_url=base_url, now=now)
    await store.records.put("server", "first_run", issued.id)
    return issued
