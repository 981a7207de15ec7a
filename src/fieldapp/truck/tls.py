"""What `serve --tls` presents to a browser, kept up to date while it runs."""

import ssl
from collections.abc import Callable, Collection
from datetime import UTC, datetime
from pathlib import Path
from typing import NoReturn

from cryptography import x509

from fieldapp.truck.certificates import TLS_UNUSABLE, Authority


def _refuse_password() -> NoReturn:
    raise TLS_UNUSABLE("The certificate's key has a password. Give one that has none.")


def _load(certificate: Path, key: Path | None) -> ssl.SSLContext:
    context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    try:
        context.load_cert_chain(certificate, key, _refuse_password)
    except ssl.SSLError as error:
        if error.reason in ("KEY_VALUES_MISMATCH", "NO_CERTIFICATE_ASSIGNED"):
            raise TLS_UNUSABLE(f"{key or certificate} is not the key of {certificate}.") from None
        where = f"{certificate} and {key} do" if key else f"{certificate} does"
        raise TLS_UNUSABLE(f"{where} not hold a certificate and its key, in PEM.") from None
    return context


class OwnRoot:
    """A certificate under this server's own root, for whatever `names` gives at the time."""

    def __init__(self, folder: Path, names: Callable[[], Collection[str]]) -> None:
        self._authority, self._names = Authority(folder), names
        now = datetime.now(UTC)
        self._authority.renew(names(), now)
        self.root = self._authority.root(now).certificate
        self.context = _load(self._authority.server_file, None)

    def refresh(self) -> None:
        if self._authority.renew(self._names(), datetime.now(UTC)):
            self.context = _load(self._authority.server_file, None)


class OperatorCertificate:
    """Files that someone else renews. A pair that is caught half written leaves the last one in use."""

    root = None

    def __init__(self, certificate: Path, key: Path | None) -> None:
        self._certificate, self._key = certificate, key
        self._loaded = self._contents()
        self.context = _load(certificate, key)
        self.expires = x509.load_pem_x509_certificate(self._loaded[0]).not_valid_after_utc

    def _contents(self) -> list[bytes]:
        return [file.read_bytes() for file in (self._certificate, self._key) if file]

    def refresh(self) -> None:
        if (contents := self._contents()) != self._loaded:
            self._loaded = contents
            self.context = _load(self._certificate, self._key)


Tls = OwnRoot | OperatorCertificate
