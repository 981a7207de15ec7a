"""The part of `fieldapp serve` that `--tls` adds."""

import asyncio
import socket
import sys
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from datetime import UTC, datetime
from pathlib import Path
from urllib.parse import urlsplit

import click
from litestar.types import ASGIApp

from fieldapp.api.backend import Backend
from fieldapp.api.chores import every
from fieldapp.api.serving_tls import TlsServer
from fieldapp.api.trust import behind_tls
from fieldapp.cli.links import EVERY_ADDRESS, own_addresses, site_url
from fieldapp.exports.qr import qr_text
from fieldapp.problems import INVALID_REQUEST
from fieldapp.truck.addresses import remember_addresses
from fieldapp.truck.certificates import LOCAL_DOMAINS, TLS_UNUSABLE, fingerprint, is_local
from fieldapp.truck.tls import OperatorCertificate, OwnRoot, Tls

# A hotspot often comes up after the server has.
REFRESH_EVERY_S = 3


class Secure:
    def __init__(
        self, data: Path, host: str, port: int, public_url: str | None, cert: Path | None, key: Path | None
    ) -> None:
        self._host, self._port, self._public_url, self._own_root = host, port, public_url, cert is None
        if public_url and not public_url.startswith("https://"):
            raise INVALID_REQUEST("With --tls, --public-url must begin with https://.")
        named = urlsplit(public_url).hostname if public_url else None
        self._named = [name for name in (named, host) if name and name not in EVERY_ADDRESS]
        if cert is None and self._named and not is_local(self._named[0]):
            raise INVALID_REQUEST(
                f"The server's own root cannot vouch for {self._named[0]}. Use a private address or a name"
                f" under {', '.join(LOCAL_DOMAINS)}, or give your own certificate with --cert and --key."
            )
        data.mkdir(mode=0o700, parents=True, exist_ok=True)
        self._tls: Tls = OperatorCertificate(cert, key) if cert else OwnRoot(data / "tls", self._names)

    def _hosts(self) -> list[str]:
        hosts = own_addresses() if self._host in EVERY_ADDRESS else [self._host]
        return [host for host in hosts if is_local(host) or not self._own_root]

    def _names(self) -> list[str]:
        machine = f"{socket.gethostname().partition('.')[0]}.local"
        return list(
            filter(is_local, [*self._named, *self._hosts(), machine, "localhost", "127.0.0.1", "::1"])
        )

    def urls(self) -> list[str]:
        """Where devices reach the server just now, the likeliest first."""
        found = [site_url(host, self._port, "https") for host in self._hosts() or ["127.0.0.1"]]
        return [self._public_url] if self._public_url else found

    def explain(self) -> None:
        if isinstance(self._tls, OperatorCertificate):
            if self._tls.expires < datetime.now(UTC):
                click.echo(f"The certificate expired on {self._tls.expires:%Y-%m-%d}. Renew it.", err=True)
            return
        pages = [f"http://{urlsplit(url).netloc}/trust" for url in self.urls()]
        click.echo(f"Each device must trust this server once, at {' or '.join(pages)}")
        if "utf" in (sys.stdout.encoding or "").lower():
            click.echo(qr_text(pages[0], colour=sys.stdout.isatty()))
        click.echo(f"  The root's SHA-256: {fingerprint(self._tls.root)}")

    @asynccontextmanager
    async def server(self, app: ASGIApp, backend: Backend) -> AsyncIterator[TlsServer]:
        recorded: list[str] = []

        async def refresh() -> None:
            try:
                await asyncio.to_thread(self._tls.refresh)
            except OSError as error:
                raise TLS_UNUSABLE(f"The certificate was not renewed: {error}.") from None
            if (urls := self.urls()) != recorded:
                await backend.store.records.put("server", "url", urls[0])
                await remember_addresses(backend.store, urls)
                recorded[:] = urls

        async with every(REFRESH_EVERY_S, refresh):
            yield TlsServer(behind_tls(app, self._tls.root, lambda: self.urls()[0]), backend, self._tls)
