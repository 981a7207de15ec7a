"""The HTTP API. A module of `routes/` lists its handlers in `ROUTES`, and may add a `lifespan(backend)`."""

from fieldapp.api.backend import Backend
from fieldapp.api.calls import Call
from fieldapp.api.guards import ADMIN, DISPATCHER, INCIDENT, MEMBER, PUBLIC

__all__ = ["ADMIN", "DISPATCHER", "INCIDENT", "MEMBER", "PUBLIC", "Backend", "Call"]
