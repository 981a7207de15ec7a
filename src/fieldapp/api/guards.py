"""Who may call a route. Each says so in its `opt`, and the server does not start with one that is silent.

@post("/invitations", opt=MEMBER, body=InvitationRequest)    # `body` only documents it in OpenAPI
"""

import time
from typing import Any

from litestar.connection import ASGIConnection
from litestar.handlers import BaseRouteHandler

from fieldapp.access.fleet import require_truck
from fieldapp.access.scope import check_incident_id, holds_server_role, may_see
from fieldapp.access.tokens import UNAUTHORIZED
from fieldapp.api.backend import Backend
from fieldapp.api.headers import header
from fieldapp.problems import FORBIDDEN
from fieldapp.scene import Role

PUBLIC = {"access": "public"}
MEMBER = {"access": "member"}
INCIDENT = {"access": "incident"}
STAFF = {"access": "staff"}
COMMANDER = {"access": "commander"}
DISPATCHER = {"access": "dispatcher"}
ADMIN = {"access": "admin"}
TRUCK = {"access": "truck"}
# Added to one of those, as `INCIDENT | COSTLY`. Each device has a rate for costly routes, and both sorts are logged.
COSTLY = {"costly": True}
AUDITED = {"audited": True}

WHO = {
    "public": "Anyone.",
    "member": "Any device, guests included.",
    "incident": "A device that may see the incident.",
    "staff": "A device that is not a guest.",
    "commander": "A commander, a dispatcher or an admin who is not a guest.",
    "dispatcher": "A dispatcher or an admin who is not a guest.",
    "admin": "An admin who is not a guest.",
    "truck": "A paired truck's server.",
}
_LOWEST_ROLE: dict[str, Role] = {
    "staff": "member",
    "commander": "commander",
    "dispatcher": "dispatcher",
    "admin": "admin",
}


def check_declared(handler: BaseRouteHandler) -> None:
    access = handler.opt.get("access")
    if access not in WHO:
        raise TypeError(f"{handler} must declare its access, as opt=MEMBER")
    if getattr(handler, "before_request", None):
        raise TypeError(f"{handler}: a before_request of its own would take the place of the guard")
    names_incident = ["{incident:" in path for path in handler.paths]
    if (access == "incident" and not all(names_incident)) or (access == "public" and any(names_incident)):
        raise TypeError(f"{handler}: a route about an incident has {{incident:str}} and opt=INCIDENT")


async def guard(connection: ASGIConnection[Any, Any, Any, Any], handler: BaseRouteHandler) -> None:
    # The only handlers that declare nothing are Litestar's own answers to OPTIONS.
    access = handler.opt.get("access", "member")
    if access == "public":
        return
    backend: Backend = connection.app.state["backend"]
    scheme, _, token = (header(connection.scope, b"authorization") or b"").decode("latin-1").partition(" ")
    if scheme.lower() != "bearer" or not token.strip():
        raise UNAUTHORIZED("Send a device's token, as Authorization: Bearer TOKEN.")
    member = connection.scope["user"] = await backend.tokens.member(token.strip())
    if access in _LOWEST_ROLE and not holds_server_role(member, _LOWEST_ROLE[access]):
        raise FORBIDDEN(f"This is only for: {WHO[access].lower()}")
    if access == "truck":
        await require_truck(backend.store, member)
    if (incident := connection.scope["path_params"].get("incident")) is not None:
        check_incident_id(incident)
        admitted = await may_see(backend.store, member, incident)
        # A guest must learn of a purge too, though the join that admitted it has gone with the log.
        if not (admitted and handler.opt.get("meets_purge_itself")):
            await backend.store.incidents.refuse_purged(incident)
        if not admitted:
            raise FORBIDDEN("This device is a guest of another incident.")
    if "costly" in handler.opt:
        backend.allowances.spend(member.device, time.monotonic())
