"""Instants as the store writes them."""

from datetime import UTC, datetime


def instant(seconds: float) -> str:
    """RFC 3339 in UTC, of fixed width, so that instants sort as text in any database."""
    return datetime.fromtimestamp(seconds, UTC).isoformat(timespec="milliseconds")[:-6] + "Z"
