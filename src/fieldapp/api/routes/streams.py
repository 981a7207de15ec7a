"""Live events."""

from contextlib import AbstractAsyncContextManager
from typing import Annotated

from litestar import get
from litestar.params import HeaderParameter, QueryParameter
from litestar.response.base import ASGIResponse

from fieldapp.api import INCIDENT, MEMBER, Backend, Call
from fieldapp.api.chores import every
from fieldapp.api.hub import Subscriber
from fieldapp.api.routes.events import MAX_SEQ
from fieldapp.api.streams import EventStream

PING_EVERY_S = 15


@get("/incidents/{incident:str}/stream", opt=INCIDENT, media_type="text/event-stream")
async def stream_incident(
    request: Call,
    after: Annotated[int, QueryParameter(ge=0, le=MAX_SEQ)] = 0,
    last_id: Annotated[int | None, HeaderParameter(name="Last-Event-ID", ge=0, le=MAX_SEQ)] = None,
) -> ASGIResponse:
    """The log from `Last-Event-ID` or `after` on, then each new event: `id` is its `seq`, `data` the event."""
    request.backend.allowances.open_stream(request.member.device)
    cursor = after if last_id is None else last_id
    return EventStream(request.backend, Subscriber(request.member, request.incident, cursor))


@get("/stream", opt=MEMBER, media_type="text/event-stream")
async def stream_all(request: Call) -> ASGIResponse:
    """New events of every incident that the device may see, as `entry` frames between `ping`s. No replay."""
    request.backend.allowances.open_stream(request.member.device)
    return EventStream(request.backend, Subscriber(request.member))


def lifespan(backend: Backend) -> AbstractAsyncContextManager[None]:
    async def ping() -> None:
        backend.hub.ping()

    return every(PING_EVERY_S, ping)


ROUTES = [stream_incident, stream_all]
