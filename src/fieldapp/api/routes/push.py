"""Web Push: this device's subscription, and a test alert."""

import logging
import os
import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Annotated

from litestar import delete, get, post, put
from msgspec import Meta, Struct

from fieldapp.api import COSTLY, MEMBER, Backend, Call
from fieldapp.problems import INVALID_REQUEST
from fieldapp.push.pusher import Pusher
from fieldapp.push.sender import Delivery
from fieldapp.push.services import Services
from fieldapp.push.subscriptions import Subscription
from fieldapp.push.vapid import Identity, choose_contact, is_reachable, new_key

logger = logging.getLogger(__name__)
_pushers: dict[int, Pusher] = {}


class PushStatus(Struct):
    public_key: Annotated[str, Meta(description="The `applicationServerKey`, in base64url.")]
    endpoint: Annotated[str | None, Meta(description="Null if the server has no live subscription for it.")]
    reaches_apple: Annotated[
        bool, Meta(description="False while the server has no contact that Apple accepts.")
    ]


def _pusher(request: Call) -> Pusher:
    return _pushers[id(request.backend)]


@get("/push", opt=MEMBER)
async def push_status(request: Call) -> PushStatus:
    """The server's VAPID key, and where it reaches this device."""
    pusher = _pusher(request)
    registered = await pusher.subscriptions.get(request.member.device)
    endpoint = registered.subscription.endpoint if registered else None
    return PushStatus(pusher.identity.public_key, endpoint, is_reachable(pusher.identity.contact))


@put("/push/subscription", opt=MEMBER, body=Subscription, status_code=204, request_max_body_size=8 * 1024)
async def subscribe(request: Call) -> None:
    """Set this device's subscription. Its endpoint must be at a known push service."""
    await _pusher(request).subscriptions.put(
        request.member.device, await request.read(Subscription), time.time()
    )


@delete("/push/subscription", opt=MEMBER)
async def unsubscribe(request: Call) -> None:
    """Send this device no more alerts."""
    await _pusher(request).subscriptions.remove(request.member.device)


@post("/push/test", opt=MEMBER | COSTLY, status_code=200)
async def send_test(request: Call) -> Delivery:
    """Send this device a test alert, and say what its push service answered."""
    return await _pusher(request).test(request.member.device)


def _services() -> Services:
    try:
        return Services(os.environ.get("FIELDAPP_PUSH_ORIGINS", "").replace(",", " ").split())
    except ValueError as error:
        raise INVALID_REQUEST(
            f"FIELDAPP_PUSH_ORIGINS holds {error}, which is not an origin such as https://push.example.org."
        ) from None


@asynccontextmanager
async def lifespan(backend: Backend) -> AsyncIterator[None]:
    services = _services()
    contact = choose_contact(os.environ.get("FIELDAPP_PUSH_CONTACT"), backend.settings.public_url)
    if not is_reachable(contact):
        logger.warning(
            "iPhones and iPads will get no push alerts: Apple refuses the contact %s. "
            "Set FIELDAPP_PUSH_CONTACT to your service's mail address.",
            contact,
        )
    key = await backend.store.records.ensure("server", "vapid_key", str, new_key)
    pusher = _pushers[id(backend)] = Pusher(backend.store, backend.ledger, Identity(key, contact), services)
    try:
        async with pusher.running():
            yield
    finally:
        del _pushers[id(backend)]


ROUTES = [push_status, subscribe, unsubscribe, send_test]
