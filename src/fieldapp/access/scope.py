"""What a device may see, and the ranks of the roles."""

import re

from fieldapp.problems import INVALID_REQUEST
from fieldapp.scene import ROLES, Role
from fieldapp.store import Membership, Store

_INCIDENT_ID = re.compile(r"[A-Za-z0-9_-]{1,64}")


def check_incident_id(incident: str) -> None:
    if not _INCIDENT_ID.fullmatch(incident):
        raise INVALID_REQUEST(
            "An incident's id is a UUID, or up to 64 letters, digits, dashes and underscores."
        )


def at_least(role: Role, floor: Role) -> bool:
    return ROLES.index(role) >= ROLES.index(floor)


def holds_server_role(member: Membership, floor: Role) -> bool:
    """A guest's role counts inside its incident, never over the server."""
    return member.incident is None and at_least(member.role, floor)


async def visible_to(store: Store, member: Membership) -> frozenset[str] | None:
    """A guest's incident and those joined with it; None for a device that sees them all."""
    return None if member.incident is None else await store.incidents.family(member.incident)


async def may_see(store: Store, member: Membership, incident: str) -> bool:
    if member.incident is None or member.incident == incident:
        return True
    return incident in await store.incidents.family(member.incident)
