"""Invitation codes that survive being read over a radio and typed in gloves, and the hashing of secrets."""

import secrets
import unicodedata
from hashlib import sha256

# Crockford's base 32 has no I, L, O or U, so each of those can only be a misreading of another sign.
_ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
_MISREAD = str.maketrans("ILOU", "110V")


def new_code() -> str:
    """Forty random bits, as `7KQ2-M9XD`."""
    return "-".join("".join(secrets.choice(_ALPHABET) for _ in range(4)) for _ in range(2))


def secret_hash(secret: str) -> str:
    return sha256(secret.encode()).hexdigest()


def code_hash(typed: str) -> str:
    """The same for every way of typing one code, and for the link that carries it."""
    code = unicodedata.normalize("NFKD", typed.rpartition("/join/")[2]).upper()
    return secret_hash("".join(filter(str.isalnum, code)).translate(_MISREAD))
