"""The push services that this server will post to. A device names its endpoint, so no other is trusted."""

import re
from collections.abc import Iterable

KNOWN = {
    "google": r"fcm\.googleapis\.com|jmt17\.google\.com",
    "apple": r"([a-z0-9-]+\.)+push\.apple\.com",
    "mozilla": r"([a-z0-9-]+\.)+push\.services\.mozilla\.com",
    "microsoft": r"([a-z0-9-]+\.)+notify\.windows\.com",
}
# Stricter than a URL, so that no two parsers can disagree about the host.
_ENDPOINT = re.compile(r"(https?://[a-z0-9.-]+(?::[0-9]{1,5})?)/[!-\[\]-~]*")


def origin_of(endpoint: str) -> str | None:
    match = _ENDPOINT.fullmatch(endpoint)
    return match[1] if match else None


class Services:
    """`extra` are whole origins that the operator trusts too. Raises ValueError with one that is not an origin."""

    def __init__(self, extra: Iterable[str] = ()) -> None:
        self._origins = {name: f"https://({hosts})(:443)?" for name, hosts in KNOWN.items()}
        for origin in (each.lower().rstrip("/") for each in extra):
            if origin_of(f"{origin}/") != origin:
                raise ValueError(origin)
            self._origins[origin] = re.escape(origin)

    @property
    def names(self) -> list[str]:
        return list(self._origins)

    def of(self, endpoint: str) -> str | None:
        """The name of the endpoint's service; None if it is not a trusted one."""
        origin = origin_of(endpoint) or ""
        return next((name for name, pattern in self._origins.items() if re.fullmatch(pattern, origin)), None)
