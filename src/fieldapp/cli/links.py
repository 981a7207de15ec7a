"""Where devices reach the server, and an invitation as a terminal shows it."""

import socket
import struct
import sys
from contextlib import suppress
from urllib.parse import urlsplit

import click

from fieldapp.access.invitations import IssuedInvitation

EVERY_ADDRESS = ("", "0.0.0.0", "::")
_SIOCGIFADDR = 0x8915


def check_url(_context: click.Context, _option: click.Parameter, url: str | None) -> str | None:
    if url is None:
        return None
    with suppress(ValueError):
        parts = urlsplit(url)
        plain = (
            url.isprintable() and " " not in url and len(url) < 500 and not (parts.query or parts.fragment)
        )
        if plain and parts.scheme in ("http", "https") and parts.hostname and parts.port != 0:
            return url.rstrip("/")
    raise click.BadParameter("it must be an address such as https://fieldapp.example.org")


def own_addresses() -> list[str]:
    """This machine's IPv4 addresses, other than loopback."""
    found = []
    if sys.platform == "linux":
        import fcntl

        with socket.socket() as probe:
            for _, name in socket.if_nameindex():
                with suppress(OSError):
                    answer = fcntl.ioctl(probe, _SIOCGIFADDR, struct.pack("256s", name.encode()))
                    found.append(socket.inet_ntoa(answer[20:24]))
    else:
        with suppress(OSError):
            found = socket.gethostbyname_ex(socket.gethostname())[2]
    return [address for address in found if not address.startswith(("127.", "169.254."))]


def site_url(host: str, port: int, scheme: str = "http") -> str:
    if host in EVERY_ADDRESS:
        host = next(iter(own_addresses()), "127.0.0.1")
    return f"{scheme}://{f'[{host}]' if ':' in host else host}:{port}"


def show_invitation(invitation: IssuedInvitation) -> None:
    from fieldapp.exports.qr import qr_text  # A server needs it on its first run alone.

    if "utf" in (sys.stdout.encoding or "").lower():
        click.echo(qr_text(invitation.url, colour=sys.stdout.isatty()))
    click.echo(
        f"  Link:    {invitation.url}\n  Code:    {invitation.code}\n  Expires: {invitation.expires_at}"
    )
