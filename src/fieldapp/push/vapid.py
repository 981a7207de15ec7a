"""How this server proves itself to a push service (RFC 8292)."""

import re
from urllib.parse import urlsplit

from cryptography.hazmat.primitives.serialization import Encoding, PublicFormat
from py_vapid import Vapid
from py_vapid.utils import b64urlencode

# The RFC allows a day. Apple asks that a token be renewed at most hourly.
TOKEN_LIFE_S = 12 * 3600
RENEW_AFTER_S = 6 * 3600
NO_CONTACT = "mailto:fieldapp@localhost"
_PUBLIC_NAME = re.compile(r"([\w-]+\.)+(?!(local|localhost|internal|lan|arpa)$)[a-z][\w-]+", re.IGNORECASE)


def new_key() -> str:
    vapid = Vapid()
    vapid.generate_keys()
    pem: bytes = vapid.private_pem()
    return pem.decode()


def is_reachable(contact: str) -> bool:
    """Apple refuses a contact that is not a mail address or an HTTPS site under a public name."""
    match = re.fullmatch(r"(?:mailto:[^@\s]+@|https://)([^/:\s]+)(?:[:/]\S*)?", contact)
    return bool(match and _PUBLIC_NAME.fullmatch(match[1]))


def choose_contact(configured: str | None, public_url: str | None) -> str:
    if configured := (configured or "").strip():
        return f"mailto:{configured}" if "@" in configured and ":" not in configured else configured
    if public_url and is_reachable(public_url):
        return f"https://{urlsplit(public_url).hostname}"
    return NO_CONTACT


class Identity:
    def __init__(self, private_key: str, contact: str) -> None:
        self.contact = contact
        self._vapid = Vapid.from_pem(private_key.encode())
        self._vapid.conf["no-strict"] = True  # A doubtful contact is warned of; most services accept it.
        point = self._vapid.public_key.public_bytes(Encoding.X962, PublicFormat.UncompressedPoint)
        self.public_key: str = b64urlencode(point)
        self._tokens: dict[str, tuple[float, str]] = {}

    def authorization(self, origin: str, now: float) -> str:
        """The header's value. A token is good for one origin only."""
        made, token = self._tokens.get(origin, (0, ""))
        if not token or not 0 <= now - made < RENEW_AFTER_S:
            claims = {"aud": origin.removesuffix(":443"), "sub": self.contact, "exp": int(now) + TOKEN_LIFE_S}
            token = self._vapid.sign(claims)["Authorization"]
            self._tokens[origin] = (now, token)
        return token
