"""ECDSA P-256 with SHA-256, in the forms that WebCrypto uses: a raw point and r‖s, in base64url."""

import base64
from functools import lru_cache

from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.asymmetric.utils import decode_dss_signature, encode_dss_signature
from cryptography.hazmat.primitives.serialization import Encoding, PublicFormat

_ECDSA = ec.ECDSA(hashes.SHA256())
_SIZE = 32


def _encode(raw: bytes) -> str:
    return base64.urlsafe_b64encode(raw).rstrip(b"=").decode()


def _decode(text: str) -> bytes:
    return base64.b64decode(text.rstrip("=") + "=" * (-len(text.rstrip("=")) % 4), b"-_", validate=True)


def _spell(key: ec.EllipticCurvePublicKey) -> str:
    return _encode(key.public_bytes(Encoding.X962, PublicFormat.UncompressedPoint))


@lru_cache(maxsize=4096)
def _load(public_key: str) -> ec.EllipticCurvePublicKey:
    return ec.EllipticCurvePublicKey.from_encoded_point(ec.SECP256R1(), _decode(public_key))


def normal_public_key(public_key: str) -> str:
    """The key as memberships spell it. Raises ValueError unless it is a point of P-256."""
    return _spell(_load(public_key))


def verifies(public_key: str, message: bytes, signature: str) -> bool:
    try:
        raw = _decode(signature)
        r, s = int.from_bytes(raw[:_SIZE]), int.from_bytes(raw[_SIZE:])
        _load(public_key).verify(encode_dss_signature(r, s), message, _ECDSA)
    except (ValueError, InvalidSignature):
        return False
    return len(raw) == 2 * _SIZE


def new_private_key() -> str:
    return _encode(ec.generate_private_key(ec.SECP256R1()).private_numbers().private_value.to_bytes(_SIZE))


class Signer:
    def __init__(self, private_key: str) -> None:
        self._key = ec.derive_private_key(int.from_bytes(_decode(private_key)), ec.SECP256R1())
        self.public_key = _spell(self._key.public_key())

    def sign(self, message: bytes) -> str:
        r, s = decode_dss_signature(self._key.sign(message, _ECDSA))
        return _encode(r.to_bytes(_SIZE) + s.to_bytes(_SIZE))
