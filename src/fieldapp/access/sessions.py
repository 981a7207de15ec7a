"""A truck lets in a member of its central server, who proves its key and never shows its home token."""

import secrets
import time
from typing import Annotated

from msgspec import Meta, Struct

from fieldapp.access.codes import secret_hash
from fieldapp.access.fleet import NOT_PAIRED, Central, central_of
from fieldapp.access.intake import is_genuine
from fieldapp.access.keys import Signer, verifies
from fieldapp.access.tokens import DEVICE_REVOKED, UNAUTHORIZED
from fieldapp.store import Membership, Store
from fieldapp.store.canonical import canonical

CHALLENGE_LIFE_S = 120


class Hello(Struct, frozen=True):
    server_key: str
    challenge: str
    sig: Annotated[str, Meta(description="Over `{purpose: 'fieldapp-hello', nonce, challenge}`.")]


class SessionRequest(Struct, frozen=True):
    membership: Membership
    challenge: Annotated[str, Meta(max_length=300)]
    sig: Annotated[str, Meta(description="Over `{purpose: 'fieldapp-session', server, challenge}`.")]


class Session(Struct, frozen=True):
    """A token for this truck alone. It replaces the device's last one."""

    token: str


async def require_central(store: Store) -> Central:
    if central := await central_of(store):
        return central
    raise NOT_PAIRED("This server is not a truck that is paired with a central server.")


def _challenge_bytes(body: str) -> bytes:
    return canonical({"purpose": "fieldapp-challenge", "body": body})


def hello(signer: Signer, nonce: str) -> Hello:
    """The challenge carries its own date and signature, so strangers cannot fill the truck with them."""
    body = f"{int(time.time())}.{secrets.token_urlsafe(12)}"
    challenge = f"{body}.{signer.sign(_challenge_bytes(body))}"
    said = {"purpose": "fieldapp-hello", "nonce": nonce, "challenge": challenge}
    return Hello(signer.public_key, challenge, signer.sign(canonical(said)))


def _is_fresh(signer: Signer, challenge: str) -> bool:
    body, _, sig = challenge.rpartition(".")
    if not verifies(signer.public_key, _challenge_bytes(body), sig):
        return False
    return abs(time.time() - int(body.partition(".")[0])) <= CHALLENGE_LIFE_S


async def open_session(store: Store, signer: Signer, central: Central, asked: SessionRequest) -> Session:
    member = asked.membership
    if member.server != central.key or not is_genuine(member):
        raise NOT_PAIRED("The membership was not signed by this truck's central server.")
    if not _is_fresh(signer, asked.challenge):
        raise UNAUTHORIZED("The challenge is too old, or is not this server's. Ask /hello for another.")
    said = {"purpose": "fieldapp-session", "server": signer.public_key, "challenge": asked.challenge}
    if not (member.public_key and verifies(member.public_key, canonical(said), asked.sig)):
        raise UNAUTHORIZED("The signature does not match the membership's key.")
    await store.devices.recognise(member)
    token = secrets.token_urlsafe(32)
    if not await store.devices.give_token(member, secret_hash(token)):
        raise DEVICE_REVOKED("An admin revoked this device. Join again with a new invitation.")
    return Session(token)
