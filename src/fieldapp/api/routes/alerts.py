"""CAP alerts from other systems, and the warnings in force where an incident is."""

import asyncio
import time
from contextlib import AbstractAsyncContextManager
from datetime import UTC, datetime

from litestar import Response, get, post
from litestar.params import FromQuery
from msgspec import Struct

from fieldapp.api import DISPATCHER, INCIDENT, Backend, Call
from fieldapp.api.chores import every
from fieldapp.inbound import cap, warnings
from fieldapp.inbound.routing import AlertOutcome, Use, take_alert
from fieldapp.packs import Language
from fieldapp.scene.sketch.positions import scene_centre


class WarningList(Struct):
    warnings: list[warnings.AreaWarning]


@post("/alerts", opt=DISPATCHER, request_max_body_size=cap.MAX_BYTES, status_code=200)
async def post_alert(request: Call, use: FromQuery[Use | None] = None) -> Response[AlertOutcome]:
    """Take the CAP 1.1 or 1.2 alert that is the body: 201 when it opens an incident.

    An alert whose only categories are Met, Geo or Env is a warning, unless `use` says otherwise.
    """
    alert, backend = await asyncio.to_thread(cap.read_alert, await request.body()), request.backend
    backend.tokens.confirm(request.member)  # A body can take long to arrive.
    taken = await take_alert(backend.store, backend.packs, request.member, alert, use, time.time())
    return Response(taken, status_code=201 if taken.outcome == "opened" else 200)


@get("/incidents/{incident:str}/warnings", opt=INCIDENT)
async def list_warnings(request: Call, lang: FromQuery[Language] = "es") -> WarningList:
    """The warnings, not yet expired, whose area holds the incident. One with no coordinates has none."""
    backend = request.backend
    await backend.incident(request.incident)
    alerts = await warnings.kept(backend.store.records)
    if not alerts or not (
        centre := await asyncio.to_thread(scene_centre, await backend.ledger(request.incident))
    ):
        return WarningList([])
    return WarningList(await asyncio.to_thread(warnings.warnings_at, alerts, centre, lang, datetime.now(UTC)))


def lifespan(backend: Backend) -> AbstractAsyncContextManager[None]:
    return every(3600, lambda: warnings.drop_expired(backend.store.records, datetime.now(UTC)))


ROUTES = [post_alert, list_warnings]
