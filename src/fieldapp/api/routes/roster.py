"""The roster, for check-in and badges."""

import asyncio
import time

from litestar import delete, get, put
from litestar.params import FromQuery

from fieldapp.access.roster import Roster, load_roster, read_roster, save_roster
from fieldapp.api import ADMIN, STAFF, Call
from fieldapp.scene import Service
from fieldapp.store import instant

LARGEST_FILE = 4 * 1024 * 1024


@get("/roster", opt=STAFF)
async def get_roster(request: Call) -> Roster:
    """The people who may be checked in. Guests are not told."""
    return await load_roster(request.backend.store)


@put("/roster", opt=ADMIN, request_max_body_size=LARGEST_FILE)
async def replace_roster(
    request: Call,
    service: FromQuery[Service | None] = None,
    encoding: FromQuery[str | None] = None,
    preview: FromQuery[bool] = False,
) -> Roster:
    """Replace the roster with the body, a CSV or xlsx file. With `preview`, only say how it reads.

    A file that names no services is taken to be of `service`, or else of the caller's own.
    """
    data = await request.body()
    people = await asyncio.to_thread(read_roster, data, service or request.member.service, encoding)
    if preview:
        return Roster(people)
    roster = Roster(people, instant(time.time()))
    await save_roster(request.backend.store, roster)
    return roster


@delete("/roster", opt=ADMIN)
async def empty_roster(request: Call) -> None:
    """Erase the roster. Check-ins that are in a log stay there."""
    await save_roster(request.backend.store, Roster([]))


ROUTES = [get_roster, replace_roster, empty_roster]
