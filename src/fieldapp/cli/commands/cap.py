"""Show how a CAP alert is read, for whoever connects another system."""

from typing import IO

import click
import msgspec

from fieldapp.inbound.cap import MAX_BYTES, read_alert
from fieldapp.inbound.routing import use_of


@click.command("cap")
@click.argument("file", type=click.File("rb"))
def cap(file: IO[bytes]) -> None:
    """Read the CAP alert in FILE as the server would, and print it as JSON. Nothing is stored."""
    alert = read_alert(file.read(MAX_BYTES + 1))
    click.echo(msgspec.json.encode({"use": use_of(alert), **msgspec.structs.asdict(alert)}))


COMMAND = cap
