"""The local boats that a water team can call out. The service keeps the list (Gran Canaria, water Annex I)."""

from datetime import UTC, datetime
from typing import Annotated
from uuid import UUID

from litestar import delete, get, put
from litestar.params import FromPath
from msgspec import Meta, Struct
from msgspec.structs import asdict

from fieldapp.api import COMMANDER, MEMBER, Call
from fieldapp.problems import INVALID_REQUEST, TOO_LARGE
from fieldapp.scene.events import Name

NAMESPACE = "boats"
MOST_BOATS = 200
Remark = Annotated[str, Meta(max_length=200)]


class BoatDetails(Struct, kw_only=True):
    name: Name
    area: Remark = ""
    hours: Remark = ""
    phone: Annotated[str, Meta(max_length=30, pattern=r"^\+?[0-9 ]*$")] = ""


class Boat(BoatDetails, kw_only=True):
    id: str
    updated_at: datetime


class BoatList(Struct):
    boats: list[Boat]


def _key(boat: str) -> str:
    try:
        return str(UUID(boat))
    except ValueError:
        raise INVALID_REQUEST("A boat's id is a UUID.") from None


@get("/boats", opt=MEMBER)
async def list_boats(request: Call) -> BoatList:
    """The service's list of local boats, by area."""
    boats = await request.backend.store.records.all(NAMESPACE, Boat)
    return BoatList(sorted(boats.values(), key=lambda boat: (boat.area.casefold(), boat.name.casefold())))


@put("/boats/{boat:str}", opt=COMMANDER, body=BoatDetails)
async def keep_boat(request: Call, boat: FromPath[str]) -> Boat:
    """A commander or above adds or changes a boat. The caller makes the id, so a retry adds nothing."""
    key, records = _key(boat), request.backend.store.records
    kept = Boat(**asdict(await request.read(BoatDetails)), id=key, updated_at=datetime.now(UTC))
    if len((await records.all(NAMESPACE, Boat)).keys() | {key}) > MOST_BOATS:
        raise TOO_LARGE(f"The list holds at most {MOST_BOATS} boats.")
    await records.put(NAMESPACE, key, kept)
    return kept


@delete("/boats/{boat:str}", opt=COMMANDER)
async def remove_boat(request: Call, boat: FromPath[str]) -> None:
    """A commander or above takes a boat off the list."""
    await request.backend.store.records.delete(NAMESPACE, _key(boat))


ROUTES = [list_boats, keep_boat, remove_boat]
