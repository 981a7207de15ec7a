"""The stored format of an event: which fields are its author's, what is signed, and what is chained."""

from hashlib import sha256
from typing import Any

import msgspec

from fieldapp.store.canonical import canonical

Fields = dict[str, Any]

# One server's remarks on its copy of an event. They are never signed, and never taken from a sender.
SERVER_FIELDS = frozenset({"seq", "service", "role", "call_sign", "received_at", "suspect_time", "hash"})
FIRST_LINK = "0" * 64
_NOT_SIGNED = SERVER_FIELDS | {"sig"}


def author_fields(event: Fields) -> Fields:
    return {name: value for name, value in event.items() if name not in _NOT_SIGNED}


def signed_bytes(incident: str, authored: Fields) -> bytes:
    """`data` enters by its digest, so that it can be withheld or erased and the rest still verifies."""
    digest = sha256(canonical(authored["data"])).hexdigest()
    return canonical({"incident": incident, "event": {**authored, "data": digest}})


def link(previous: str, signed: bytes, stamp: Fields) -> str:
    """An event's `hash`. `stamp` is its `sig` and server fields: flat, so sorted JSON is canonical."""
    stamped = msgspec.json.encode(stamp, order="sorted")
    return sha256(previous.encode() + sha256(signed).hexdigest().encode() + stamped).hexdigest()


def same_content(one: Fields, other: Fields) -> bool:
    """Whether two events say the same, whoever sent them and however their JSON was spelt."""
    first, second = (canonical({"replaces": [], **author_fields(e), "device": None}) for e in (one, other))
    return first == second
