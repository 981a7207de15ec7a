"""Turn an invitation's code into a device with a token and a signed membership."""

import ipaddress
import math
import secrets
import unicodedata
import uuid
from typing import Annotated, Any

from msgspec import Meta, Struct

from fieldapp.access.codes import code_hash, secret_hash
from fieldapp.access.fleet import save_truck
from fieldapp.access.keys import Signer, normal_public_key
from fieldapp.problems import FORBIDDEN, INVALID_REQUEST, Problem, ProblemType
from fieldapp.scene import Service
from fieldapp.store import Invitation, Membership, Store, instant
from fieldapp.store.canonical import canonical

INVALID_CODE = ProblemType("invalid_code", 403, "No invitation has this code")
CODE_EXPIRED = ProblemType("code_expired", 403, "The invitation has expired")
CODE_REVOKED = ProblemType("code_revoked", 403, "The invitation was revoked")
CODE_USED_UP = ProblemType("code_used_up", 403, "The invitation has admitted all that it may")
SERVICE_REQUIRED = ProblemType("service_required", 400, "The invitation leaves the service open")
RATE_LIMITED = ProblemType("rate_limited", 429, "Too many attempts")

# A whole crew can share one address, so right codes are free and a wait is never more than a few seconds.
WRONG_CODES_AT_ONCE = 15
WRONG_CODE_EVERY_S = 3


class JoinRequest(Struct, frozen=True, kw_only=True):
    """A device asks to join."""

    code: Annotated[str, Meta(max_length=500, description="Case, spaces and dashes do not matter.")]
    call_sign: Annotated[str, Meta(max_length=80)]
    public_key: Annotated[str, Meta(max_length=200, description="P-256, raw, in base64url.")] | None = None
    service: Annotated[Service | None, Meta(description="Read when the invitation names none.")] = None
    truck: Annotated[bool, Meta(description="Pair a truck's server. It takes an admin's code.")] = False


class Joined(Struct, frozen=True):
    """The only time that the token is told."""

    device_id: str
    token: str
    membership: Membership
    server_key: str


def _network(address: str) -> str:
    """One IPv6 subscriber holds a whole /64."""
    try:
        parsed = ipaddress.IPv6Address(address)
    except ValueError:
        return address[:64]
    return str(parsed.ipv4_mapped or ipaddress.IPv6Network((int(parsed), 64), strict=False))


def _call_sign(typed: str) -> str:
    call_sign = " ".join(typed.split())
    if all(unicodedata.category(character) == "Cf" for character in call_sign):
        raise INVALID_REQUEST("`call_sign` is empty: others need it to tell who this is.")
    if any(unicodedata.category(character) == "Cc" for character in call_sign):
        raise INVALID_REQUEST("`call_sign` holds a control character.")
    return call_sign


def _why_unusable(invitation: Invitation, now: str) -> Problem | None:
    if invitation.revoked_at:
        return CODE_REVOKED("This invitation code was revoked. Ask for a new one.")
    if invitation.expires_at <= now:
        return CODE_EXPIRED(f"This invitation code expired at {invitation.expires_at}. Ask for a new one.")
    if invitation.max_uses is not None and invitation.uses >= invitation.max_uses:
        return CODE_USED_UP("This invitation code has been used as often as it allows. Ask for a new one.")
    return None


async def _look_up(store: Store, code: str, address: str, now: float) -> Invitation:
    invitation = await store.invitations.by_code(code_hash(code))
    # A right code waits its turn too. Otherwise the refusal would tell a guesser all that the 403 does.
    wait = await store.rate_limits.spend(
        f"join:{_network(address)}",
        now=now,
        burst=WRONG_CODES_AT_ONCE,
        every_s=WRONG_CODE_EVERY_S,
        cost=0 if invitation else 1,
    )
    if seconds := math.ceil(wait):
        raise RATE_LIMITED(
            f"Too many wrong codes from this address. Wait {seconds} s.", retry_after_s=seconds
        )
    if invitation is None:
        raise INVALID_CODE("No invitation has this code. Check it, or ask for a new one.")
    return invitation


def _check_pairing(invitation: Invitation, public_key: str | None, signer: Signer) -> None:
    if invitation.role != "admin" or invitation.incident is not None:
        raise FORBIDDEN("Pairing a truck takes an invitation for an admin, with no incident.")
    if public_key in (None, signer.public_key):
        raise INVALID_REQUEST(
            "A truck needs a key of its own. Give it a new data folder, not a copy of this one."
        )


async def join(store: Store, signer: Signer, asked: JoinRequest, *, address: str, now: float) -> Joined:
    call_sign = _call_sign(asked.call_sign)
    try:
        public_key = None if asked.public_key is None else normal_public_key(asked.public_key)
    except ValueError:
        raise INVALID_REQUEST("`public_key` is not a raw P-256 point in base64url.") from None
    invitation = await _look_up(store, asked.code, address, now)
    if problem := _why_unusable(invitation, instant(now)):
        raise problem
    if asked.truck:
        _check_pairing(invitation, public_key, signer)
    if (service := invitation.service or asked.service) is None:
        raise SERVICE_REQUIRED("This invitation is for any service: say which in `service`.")
    fields: dict[str, Any] = {
        "device": str(uuid.uuid4()),
        "call_sign": call_sign,
        "service": service,
        "role": "member" if asked.truck else invitation.role,
        "incident": invitation.incident,
        "public_key": public_key,
        "issued_at": instant(now),
        "server": signer.public_key,
    }
    member, token = Membership(**fields, sig=signer.sign(canonical(fields))), secrets.token_urlsafe(32)
    if not await store.devices.admit(member, secret_hash(token), invitation.id):
        raise CODE_USED_UP("This invitation code was used up or revoked a moment ago. Ask for a new one.")
    if asked.truck:
        await save_truck(store, member, [])
    return Joined(member.device, token, member, signer.public_key)
