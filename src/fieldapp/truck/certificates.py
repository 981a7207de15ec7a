"""A root that can vouch only for local names and private addresses, and the server's certificate under it."""

import os
import tempfile
from collections.abc import Collection, Iterable
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from ipaddress import ip_address, ip_network
from pathlib import Path
from typing import NamedTuple

from cryptography import x509
from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.x509.oid import ExtendedKeyUsageOID, NameOID

from fieldapp.problems import ProblemType

TLS_UNUSABLE = ProblemType("tls_unusable", 500, "The server's certificates cannot be used")

LOCAL_DOMAINS = ("localhost", "local", "home.arpa", "internal", "lan")
PRIVATE_NETWORKS = tuple(
    map(ip_network, ("10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "127.0.0.0/8", "fc00::/7", "::1/128"))
)
ROOT_LIFE = timedelta(days=3650)
# With the backdating, 395 days: within the 398 that Apple and Chromium allow even a public root.
SERVER_LIFE, BACKDATED = timedelta(days=365), timedelta(days=30)
RENEW_WITHIN = timedelta(days=90)
# A computer with no battery for its clock wakes up in the past. No true date is earlier than this.
EARLIEST = datetime(2025, 1, 1, tzinfo=UTC)
_PEM = serialization.Encoding.PEM


class Root(NamedTuple):
    certificate: x509.Certificate
    key: ec.EllipticCurvePrivateKey


def _general_name(name: str) -> x509.GeneralName:
    try:
        return x509.IPAddress(ip_address(name))
    except ValueError:
        return x509.DNSName(name.lower())


def is_local(name: str) -> bool:
    """Whether the root may vouch for this name or address."""
    try:
        return any(ip_address(name) in network for network in PRIVATE_NETWORKS)
    except ValueError:
        labels = name.split(".")
        well_formed = name.isascii() and all(label.replace("-", "").isalnum() for label in labels)
        return well_formed and any(f".{name.lower()}".endswith(f".{domain}") for domain in LOCAL_DOMAINS)


def fingerprint(certificate: x509.Certificate) -> str:
    return certificate.fingerprint(hashes.SHA256()).hex(" ").upper()


def _write(file: Path, content: bytes, mode: int) -> None:
    """Whole or not at all, since a truck's power goes without warning."""
    handle, name = tempfile.mkstemp(".partial", dir=file.parent)
    try:
        with os.fdopen(handle, "wb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(handle)
        Path(name).chmod(mode)
        Path(name).replace(file)
    finally:
        Path(name).unlink(missing_ok=True)


def _private_pem(key: ec.EllipticCurvePrivateKey) -> bytes:
    return key.private_bytes(_PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())


def _name(common_name: str) -> x509.Name:
    parts = (NameOID.ORGANIZATION_NAME, "fieldapp"), (NameOID.COMMON_NAME, common_name)
    return x509.Name([x509.NameAttribute(*part) for part in parts])


def _draft(
    subject: x509.Name, key: ec.EllipticCurvePrivateKey, start: datetime, end: datetime, *, is_root: bool
) -> x509.CertificateBuilder:
    usage = x509.KeyUsage(
        digital_signature=not is_root,
        key_cert_sign=is_root,
        crl_sign=is_root,
        content_commitment=False,
        key_encipherment=False,
        data_encipherment=False,
        key_agreement=False,
        encipher_only=False,
        decipher_only=False,
    )
    return (
        x509.CertificateBuilder()
        .subject_name(subject)
        .public_key(key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(start)
        .not_valid_after(end)
        .add_extension(x509.BasicConstraints(is_root, 0 if is_root else None), critical=True)
        .add_extension(usage, critical=True)
        .add_extension(x509.ExtendedKeyUsage([ExtendedKeyUsageOID.SERVER_AUTH]), critical=False)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
    )


def _wrong_clock(now: datetime) -> Exception:
    return TLS_UNUSABLE(
        f"This computer's clock says {now:%Y-%m-%d}. Set it, so that a certificate can be made."
    )


class Authority:
    """The files of `DIR/tls`. `server.pem` holds the server's key and certificate together."""

    def __init__(self, folder: Path) -> None:
        self.root_file, self.server_file = folder / "root.pem", folder / "server.pem"
        self._folder, self._key_file = folder, folder / "root.key"

    def root(self, now: datetime) -> Root:
        """Made once. It is never replaced unasked, since every device would have to trust it again."""
        if not self.root_file.exists():
            self._make_root(now)
        start_again = f"Restore it, or delete {self._folder} and trust the new root on every device."
        try:
            certificate = x509.load_pem_x509_certificate(self.root_file.read_bytes())
            key = serialization.load_pem_private_key(self._key_file.read_bytes(), None)
        except (FileNotFoundError, ValueError, TypeError):
            raise TLS_UNUSABLE(f"root.pem or root.key is missing or damaged. {start_again}") from None
        if not isinstance(key, ec.EllipticCurvePrivateKey) or key.public_key() != certificate.public_key():
            raise TLS_UNUSABLE(f"root.key is not the key of root.pem. {start_again}")
        return Root(certificate, key)

    def _make_root(self, now: datetime) -> None:
        if now < EARLIEST:
            raise _wrong_clock(now)
        key = ec.generate_private_key(ec.SECP256R1())
        # A device may trust several trucks, and lists them by name.
        subject = _name(f"fieldapp {os.urandom(3).hex().upper()}")
        permitted = [*map(x509.DNSName, LOCAL_DOMAINS), *map(x509.IPAddress, PRIVATE_NETWORKS)]
        certificate = (
            _draft(subject, key, EARLIEST, now + ROOT_LIFE, is_root=True)
            .issuer_name(subject)
            .add_extension(x509.NameConstraints(permitted, None), critical=True)
            .sign(key, hashes.SHA256())
        )
        self._folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        _write(self._key_file, _private_pem(key), 0o600)
        _write(self.root_file, certificate.public_bytes(_PEM), 0o644)

    def _current(self, root: Root) -> x509.Certificate | None:
        with suppress(FileNotFoundError, ValueError, TypeError, InvalidSignature):
            content = self.server_file.read_bytes()
            certificate = x509.load_pem_x509_certificate(content)
            certificate.verify_directly_issued_by(root.certificate)
            if serialization.load_pem_private_key(content, None).public_key() == certificate.public_key():
                return certificate
        return None

    def renew(self, names: Collection[str], now: datetime) -> bool:
        """Make a new server certificate if the present one is ageing or lacks a name. True if it did."""
        root = self.root(now)
        wanted, current = [_general_name(name) for name in names], self._current(root)
        if now < EARLIEST:
            if current is None:
                raise _wrong_clock(now)
            now = current.not_valid_before_utc + BACKDATED
        if now >= root.certificate.not_valid_after_utc:
            raise TLS_UNUSABLE(
                f"The root expired on {root.certificate.not_valid_after_utc:%Y-%m-%d}. If this computer's clock"
                f" is right, delete {self._folder} and trust the new root on every device."
            )
        if current and current.not_valid_before_utc <= now < current.not_valid_after_utc - RENEW_WITHIN:
            covered = current.extensions.get_extension_for_class(x509.SubjectAlternativeName).value
            if set(wanted) <= set(covered):
                return False
        self._issue(root, dict.fromkeys(wanted), now)
        return True

    def _issue(self, root: Root, names: Iterable[x509.GeneralName], now: datetime) -> None:
        key = ec.generate_private_key(ec.SECP256R1())
        issuer = x509.AuthorityKeyIdentifier.from_issuer_public_key(root.key.public_key())
        certificate = (
            _draft(_name("fieldapp server"), key, now - BACKDATED, now + SERVER_LIFE, is_root=False)
            .issuer_name(root.certificate.subject)
            .add_extension(x509.SubjectAlternativeName(names), critical=False)
            .add_extension(issuer, critical=False)
            .sign(root.key, hashes.SHA256())
        )
        _write(self.server_file, certificate.public_bytes(_PEM) + _private_pem(key), 0o600)
