"""Pair a truck's server with the central one."""

from pathlib import Path
from urllib.parse import urlsplit

import click

from fieldapp.access.fleet import origin_of
from fieldapp.cli.links import check_url
from fieldapp.cli.options import data_option, with_store
from fieldapp.store import Store
from fieldapp.truck.addresses import addresses_of, is_address
from fieldapp.truck.pairing import pair


def _central(context: click.Context, option: click.Parameter, typed: str) -> str:
    url = check_url(context, option, typed.partition("#")[0]) or ""
    parts = urlsplit(url)
    if parts.scheme != "https" and parts.hostname not in ("localhost", "127.0.0.1", "::1"):
        raise click.BadParameter("it must begin with https://, since whole logs will travel to it")
    return parts.geturl()


def _addresses(context: click.Context, option: click.Parameter, typed: tuple[str, ...]) -> list[str]:
    origins = [origin_of(check_url(context, option, url) or "") for url in typed]
    if not all(map(is_address, origins)):
        raise click.BadParameter("it must be an address such as https://10.42.0.1:8443")
    return origins


@click.command("pair")
@data_option
@click.argument("url", callback=_central)
@click.argument("code")
@click.option("--name", required=True, help="What crews call this truck, such as BUP-1.")
@click.option(
    "--address",
    "addresses",
    multiple=True,
    callback=_addresses,
    metavar="URL",
    help="Where devices find the truck on its Wi-Fi, if it is not serving there now.",
)
@click.option(
    "--ca",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="The central server's root certificate, if it is a private one.",
)
def pair_command(data: Path, url: str, code: str, name: str, addresses: list[str], ca: Path | None) -> None:
    """Pair this truck with the central server at URL. CODE is an admin's invitation, made there."""
    root = ca.read_text(errors="replace") if ca else None

    async def work(store: Store) -> tuple[str, list[str]]:
        central = await pair(store, url, code, name=name, addresses=addresses, ca=root)
        return central.origin, await addresses_of(store, addresses)

    origin, found_at = with_store(data, work, create=True)
    click.echo(f"Paired. Apps installed from {origin} can now use this truck.")
    if found_at:
        click.echo(f"They will look for it at {', '.join(found_at)}.")
    else:
        click.echo("To tell them where it is, start `fieldapp serve --tls`, then run `fieldapp sync`.")


COMMAND = pair_command
