"""Appending to a log, and reading it."""

import json
import time
from typing import Annotated, Any

import msgspec
from litestar import get, post
from litestar.params import QueryParameter
from msgspec import Meta, Struct

from fieldapp.access.fleet import is_truck, paired_servers
from fieldapp.access.intake import EventResult, Intake, vouched_for
from fieldapp.api import INCIDENT, Call
from fieldapp.api.answers import EncodedJson
from fieldapp.api.calls import MALFORMED_JSON
from fieldapp.problems import INVALID_REQUEST, TOO_LARGE
from fieldapp.scene import Event
from fieldapp.store import Membership

MAX_BATCH = 500
MAX_SEQ = 2**53 - 1
# These two are the busiest routes, and find out about a purge without a read of their own.
_ACCESS = INCIDENT | {"meets_purge_itself": True}


class Batch(Struct):
    events: Annotated[list[Any], Meta(description=f"Up to {MAX_BATCH}, each judged by itself.")]
    memberships: Annotated[
        list[Membership], Meta(max_length=MAX_BATCH, description="Of the authors of relayed events.")
    ] = []
    packs: Annotated[
        dict[str, str], Meta(max_length=50, description="From a truck: the versions that it pinned.")
    ] = {}


class BatchResults(Struct):
    results: list[EventResult]


class EventPage(Struct):
    events: list[Event]
    more: bool
    epoch: str


_decode_batch = msgspec.json.Decoder(Batch).decode


def _read_batch(body: bytes) -> Batch:
    try:
        return _decode_batch(body)
    except (ValueError, msgspec.DecodeError, RecursionError):
        pass
    # A laxer parser lets through a NaN or half an emoji, so that only the event that holds it is refused.
    try:
        return msgspec.convert(json.loads(body.decode("utf-8-sig")), Batch)
    except msgspec.ValidationError as error:
        raise INVALID_REQUEST(f"{error}.") from None
    except ValueError as error:
        raise MALFORMED_JSON(f"The body is not valid JSON: {error}.") from None
    except RecursionError:
        raise MALFORMED_JSON("The body is nested too deeply.") from None


@post("/incidents/{incident:str}/events", opt=_ACCESS, body=Batch, answer=BatchResults, status_code=200)
async def append_events(request: Call) -> EncodedJson:
    """Add events. The answer comes once they are on disk, with one result for each, in order."""
    batch, backend = _read_batch(await request.json_body()), request.backend
    if len(batch.events) > MAX_BATCH:
        raise TOO_LARGE(f"A batch may hold up to {MAX_BATCH} events, not {len(batch.events)}.")
    backend.tokens.confirm(request.member)  # A body can take long to arrive.
    paired = await paired_servers(backend.store) if batch.memberships else []
    vouched = vouched_for(batch.memberships, {backend.signer.public_key, *(server.key for server in paired)})
    pins = (
        batch.packs if batch.packs and await is_truck(backend.store, request.member) else backend.packs.pins
    )
    intake = Intake(backend.store, request.member, request.incident, time.time(), vouched)
    results = await intake.receive(batch.events, pins)
    for result in results:
        backend.traffic.events[result.status] += 1
    return EncodedJson(msgspec.json.encode(BatchResults(results)))


@get("/incidents/{incident:str}/events", opt=_ACCESS, answer=EventPage)
async def read_events(
    request: Call,
    after: Annotated[int, QueryParameter(ge=0, le=MAX_SEQ)] = 0,
    limit: Annotated[int, QueryParameter(ge=1, le=10_000)] = 1000,
) -> EncodedJson:
    """The events after a `seq`, in order. While `more` is true, ask again from the last one."""
    backend = request.backend
    page = await backend.store.log.page(request.incident, after, limit)
    if not page.last_seq:
        await backend.incident(request.incident)
    events = ",".join([stored for _, stored in page.events])
    body = f'{{"events":[{events}],"more":{"true" if page.more else "false"},"epoch":"{backend.epoch}"}}'
    return EncodedJson(body.encode())


ROUTES = [append_events, read_events]
