"""Times and deviations across incidents, for a chief's review."""

import asyncio
import time
from typing import Annotated, Literal

from litestar import get
from litestar.params import FromQuery
from msgspec import Meta, Struct

from fieldapp.api import COMMANDER, COSTLY, Backend, Call
from fieldapp.problems import INVALID_REQUEST
from fieldapp.scene.entries import milliseconds
from fieldapp.scene.measures import Measures, measures_of
from fieldapp.store import Incident

MOST_INCIDENTS = 500
_DAY_MS = 86_400_000
_LONGEST_DAYS = 36_500


class Measured(Struct, frozen=True):
    id: str
    type: Literal["traffic", "water", "tactic", "other"] | None
    opened_at: str | None
    measures: Measures


class Statistics(Struct, frozen=True):
    incidents: Annotated[list[Measured], Meta(description="The latest first. Joined incidents count once.")]
    left_out: Annotated[int, Meta(description="How many older ones did not fit.")]


def _opened(incident: Incident) -> int:
    return milliseconds(incident.opened_at) if incident.opened_at else 0


async def _scenes(backend: Backend) -> list[list[Incident]]:
    """Each scene's incidents, with the one opened first at its head."""
    listed = sorted(await backend.store.incidents.select(), key=_opened)
    left = {incident.id: incident for incident in listed if incident.opened_at}
    joined = {end for each in listed if each.joined_into for end in (each.id, each.joined_into)}
    scenes = []
    for incident in listed:
        if incident.id in left:
            family = await backend.store.incidents.family(incident.id) if incident.id in joined else ()
            scenes.append([left.pop(incident.id), *(left.pop(other) for other in family if other in left)])
    return scenes


async def _measured(backend: Backend, head: Incident) -> Measured:
    measures = await asyncio.to_thread(measures_of, await backend.ledger(head.id))
    return Measured(head.id, head.type, head.opened_at, measures)


@get("/statistics", opt=COMMANDER | COSTLY)
async def read_statistics(
    request: Call, days: FromQuery[int] = 90, drill: FromQuery[bool] = False
) -> Statistics:
    """The measures of the real incidents, or of the drills, of the last `days`. For commanders and above."""
    if not 1 <= days <= _LONGEST_DAYS:
        raise INVALID_REQUEST(f"`days` must be from 1 to {_LONGEST_DAYS}.")
    since = time.time() * 1000 - days * _DAY_MS
    heads = [
        scene[0]
        for scene in reversed(await _scenes(request.backend))
        if _opened(scene[0]) >= since and all(part.drill for part in scene) == drill
    ]
    # One at a time, so that a year's review leaves the server free for those at a scene.
    incidents = [await _measured(request.backend, head) for head in heads[:MOST_INCIDENTS]]
    return Statistics(incidents, len(heads) - len(incidents))


ROUTES = [read_statistics]
