"""The HTTP API. A module of `routes/` lists its handlers in `ROUTES`, and may add a `lifespan(backend)`."""

from fieldapp.api.backend import Backend
from fieldapp.api.calls import Call
from fieldapp.api.guards import ADMIN, AUDITED, COMMANDER, COSTLY, DISPATCHER, INCIDENT, MEMBER, PUBLIC, STAFF

__all__ = [
    "ADMIN",
    "AUDITED",
    "COMMANDER",
    "COSTLY",
    "DISPATCHER",
    "INCIDENT",
    "MEMBER",
    "PUBLIC",
    "STAFF",
    "Backend",
    "Call",
]
