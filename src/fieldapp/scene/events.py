"""An event of the log, and the types that its `data` is made of."""

from typing import Annotated, Any, Literal, get_args

from msgspec import Meta, Struct

Service = Literal["fire", "traffic", "medical", "water", "other"]
Role = Literal["member", "commander", "dispatcher", "admin"]
SERVICES: tuple[Service, ...] = get_args(Service)
ROLES: tuple[Role, ...] = get_args(Role)
# A dispatcher ranks above a commander, but cannot see the scene, so lifts no safeguard.
COMMAND_ROLES: tuple[Role, ...] = ("commander", "admin")

MAX_TEXT = 10_000


def _refers(target: str) -> Meta:
    return Meta(min_length=1, max_length=200, pattern=r"\S", extra={"refers": target})


Words = Annotated[str, Meta(min_length=1, max_length=MAX_TEXT, pattern=r"\S")]
Name = Annotated[str, Meta(min_length=1, max_length=200, pattern=r"\S")]
# The fold and the sentences treat a field by what it refers to.
Victim = Annotated[str, _refers("victim")]
CallSign = Annotated[str, _refers("call_sign")]
DeviceId = Annotated[str, _refers("device")]
EventId = Annotated[str, _refers("event")]


class Data(Struct, frozen=True):
    """The `data` of an event kind. Fields that this version does not know are ignored."""


class Event(Struct, frozen=True, kw_only=True):
    """An event as the fold reads it: what its author wrote, and who the author then was."""

    id: str
    kind: str
    at: str
    data: Any = {}
    replaces: list[str] | None = None
    device: str = ""
    service: str = "other"
    role: str = "member"
    call_sign: str = ""
    seq: int | None = None
    received_at: str | None = None
    hash: str | None = None
    suspect_time: bool = False
