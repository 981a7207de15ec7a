"""Where each device is reached: one subscription a device."""

import base64
from typing import Annotated, Literal

from cryptography.hazmat.primitives.asymmetric import ec
from msgspec import Meta, Struct

from fieldapp.problems import INVALID_REQUEST, ProblemType
from fieldapp.push.services import Services
from fieldapp.store.records import Records

UNKNOWN_PUSH_SERVICE = ProblemType("unknown_push_service", 400, "This server does not post to that address")
_NAMESPACE = "push.subscriptions"
_AUTH_BYTES = 16
_POINT_BYTES = 65
_Base64Url = Annotated[str, Meta(max_length=100, pattern=r"^[A-Za-z0-9_-]+={0,2}$")]


class Keys(Struct, frozen=True):
    p256dh: _Base64Url
    auth: _Base64Url


class Subscription(Struct, frozen=True):
    """What a browser's `PushSubscription.toJSON()` gives, and the language of its notifications."""

    endpoint: Annotated[str, Meta(max_length=2048)]
    keys: Keys
    lang: Literal["es", "en"] = "es"


class Registered(Struct, frozen=True):
    subscription: Subscription
    since: float


def _check(keys: Keys) -> None:
    try:
        point, auth = (base64.urlsafe_b64decode(key + "==") for key in (keys.p256dh, keys.auth))
        ec.EllipticCurvePublicKey.from_encoded_point(ec.SECP256R1(), point)
    except ValueError:
        point = auth = b""
    if (len(point), len(auth)) != (_POINT_BYTES, _AUTH_BYTES):
        raise INVALID_REQUEST("keys.p256dh must be an uncompressed P-256 point, and keys.auth 16 bytes.")


class Subscriptions:
    def __init__(self, records: Records, services: Services) -> None:
        self._records, self._services = records, services

    async def get(self, device: str) -> Registered | None:
        return await self._records.get(_NAMESPACE, device, Registered)

    async def all(self) -> dict[str, Registered]:
        return await self._records.all(_NAMESPACE, Registered)

    async def put(self, device: str, subscription: Subscription, now: float) -> None:
        if self._services.of(subscription.endpoint) is None:
            raise UNKNOWN_PUSH_SERVICE(
                "The endpoint is not at a known push service. An operator can add one to FIELDAPP_PUSH_ORIGINS."
            )
        _check(subscription.keys)
        known = await self.all()
        # A browser that joins again is a new device, and must not get the old one's alerts too.
        for other, registered in known.items():
            if other != device and registered.subscription.endpoint == subscription.endpoint:
                await self.remove(other)
        since = known[device].since if device in known else now
        await self._records.put(_NAMESPACE, device, Registered(subscription, since))

    async def remove(self, device: str) -> None:
        await self._records.delete(_NAMESPACE, device)

    async def prune(self, device: str, dead: Subscription) -> None:
        """Forget a dead subscription, unless the device has replaced it meanwhile."""
        if (present := await self.get(device)) and present.subscription.endpoint == dead.endpoint:
            await self.remove(device)
