"""Tell devices that the database has gone back in time."""

import asyncio
from pathlib import Path

import click

from fieldapp.cli.options import data_option
from fieldapp.store.opening import database_url
from fieldapp.store.restore import begin_epoch


@click.command("new-epoch")
@data_option
def new_epoch(data: Path) -> None:
    """Make devices resend what is missing, after a rollback by any means but `restore`."""
    asyncio.run(begin_epoch(data, database_url()))
    click.echo("Devices will read the logs afresh, and send again what is missing.")


COMMAND = new_epoch
