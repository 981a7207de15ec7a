"""Where devices should look for this truck."""

import re

from fieldapp.access.fleet import origin_of
from fieldapp.store import Store

REMEMBERED = 8
MOST_ADDRESSES = 16


def is_address(origin: str) -> bool:
    return re.fullmatch(r"https://[a-z0-9.:\[\]-]{1,260}", origin) is not None


async def _served_at(store: Store) -> list[str]:
    return await store.records.get("server", "urls", list[str]) or []


async def remember_addresses(store: Store, urls: list[str]) -> None:
    """Earlier ones are kept, since a laptop may have to leave its hotspot in order to sync."""
    latest_first = dict.fromkeys([*urls, *await _served_at(store)])
    await store.records.put("server", "urls", list(latest_first)[:REMEMBERED])


async def addresses_of(store: Store, given: list[str]) -> list[str]:
    present = await store.records.get("server", "url", str) or ""
    origins = dict.fromkeys(map(origin_of, [*given, present, *await _served_at(store)]))
    return list(filter(is_address, origins))[:MOST_ADDRESSES]
