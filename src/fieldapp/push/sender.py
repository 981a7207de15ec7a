"""One attempt to hand a message to a push service (RFC 8030), and what came of it."""

import asyncio
import time
from concurrent.futures import ThreadPoolExecutor
from email.utils import parsedate_to_datetime
from http import HTTPStatus
from typing import Any, Literal

import msgspec
from msgspec import Struct

from fieldapp.push.alerts import Message
from fieldapp.push.services import origin_of
from fieldapp.push.subscriptions import Subscription
from fieldapp.push.vapid import Identity

TIMEOUT_S = 5


class Delivery(Struct, frozen=True):
    """`gone`: the subscription is dead. `later`: worth another try. `refused`: another try would fail too."""

    outcome: Literal["accepted", "gone", "later", "refused"]
    detail: str
    retry_after_s: float = 0


def _seconds(retry_after: str, now: float) -> float:
    try:
        wait = (
            int(retry_after)
            if retry_after.isdigit()
            else parsedate_to_datetime(retry_after).timestamp() - now
        )
        return max(0.0, float(wait))
    except (ValueError, OverflowError):
        return 0


def _judge(status: int, retry_after: str) -> Delivery:
    detail = f"The push service answered HTTP {status}."
    if HTTPStatus.OK <= status < HTTPStatus.MULTIPLE_CHOICES:
        return Delivery("accepted", detail)
    if status in (HTTPStatus.NOT_FOUND, HTTPStatus.GONE):
        return Delivery("gone", detail)
    busy = status in (HTTPStatus.REQUEST_TIMEOUT, HTTPStatus.TOO_MANY_REQUESTS)
    if busy or status >= HTTPStatus.INTERNAL_SERVER_ERROR:
        return Delivery("later", detail, _seconds(retry_after, time.time()))
    return Delivery("refused", detail)


def _post(subscription: Subscription, payload: bytes, authorization: str, ttl_s: int) -> Delivery:
    # Loaded on first use: they bring aiohttp too, which a server with no subscriber never needs.
    import requests
    from pywebpush import WebPusher

    class NoRedirects(requests.Session):
        def get_redirect_target(self, resp: Any) -> None:
            return None

    headers = {"Authorization": authorization, "Urgency": "high"}
    try:
        with NoRedirects() as session:
            pusher = WebPusher(msgspec.to_builtins(subscription), requests_session=session)
            answer: Any = pusher.send(payload, headers, ttl=ttl_s, timeout=TIMEOUT_S)
    except requests.RequestException as error:
        # The error's own text holds the endpoint, which is a secret.
        return Delivery("later", f"The push service could not be reached ({type(error).__name__}).")
    return _judge(answer.status_code, answer.headers.get("Retry-After", ""))


class Sender:
    """It has threads of its own, so that a slow push service holds up no request."""

    def __init__(self, identity: Identity, threads: int) -> None:
        self._identity = identity
        self._threads = ThreadPoolExecutor(threads, "push")

    async def send(self, subscription: Subscription, message: Message, ttl_s: float) -> Delivery:
        payload = msgspec.json.encode(msgspec.structs.replace(message, lang=subscription.lang))
        authorization = self._identity.authorization(origin_of(subscription.endpoint) or "", time.time())
        return await asyncio.get_running_loop().run_in_executor(
            self._threads, _post, subscription, payload, authorization, max(1, round(ttl_s))
        )

    def close(self) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)
