"""Whether this server can do its work."""

from litestar import get
from msgspec import Struct

from fieldapp.api import PUBLIC, Call


class Health(Struct):
    status: str


@get("/health", opt=PUBLIC)
async def health(request: Call) -> Health:
    """200 while the server can read its database, and 503 while it cannot."""
    await request.backend.store.epoch()
    return Health("ok")


ROUTES = [health]
