"""Canonical JSON (RFC 8785): the same value gives the same bytes in every language."""

from typing import Any

import msgspec
import rfc8785

MAX_DEPTH = 32
_MAX_INTEGER = 2**53 - 1
_sorted_json = msgspec.json.Encoder(order="sorted").encode


class NotCanonical(ValueError):
    """The value has no canonical form. The message names the cause."""


def _is_plain(value: Any, depth: int) -> bool:
    """Whether sorted JSON is canonical already: only floats and keys beyond ASCII can make it differ."""
    if isinstance(value, dict):
        plain, members = "".join(value).isascii(), value.values()
    elif isinstance(value, list):
        plain, members = True, value  # type: ignore[assignment]
    else:
        if isinstance(value, int) and abs(value) > _MAX_INTEGER:
            raise NotCanonical(f"an integer is beyond ±{_MAX_INTEGER}, which JSON cannot hold exactly")
        return not isinstance(value, float)
    if depth >= MAX_DEPTH:
        raise NotCanonical(f"it is nested more than {MAX_DEPTH} levels deep")
    for member in members:
        if type(member) is not str and not _is_plain(member, depth + 1):
            plain = False
    return plain


def canonical(value: Any) -> bytes:
    try:
        return _sorted_json(value) if _is_plain(value, 0) else rfc8785.dumps(value)
    except rfc8785.FloatDomainError:
        raise NotCanonical("a number is NaN or infinite, which JSON cannot hold") from None
    except (UnicodeError, rfc8785.CanonicalizationError):
        raise NotCanonical("a text holds a lone surrogate, which is not valid Unicode") from None
