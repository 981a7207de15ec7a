"""Put a backup in place."""

import asyncio
from pathlib import Path

import click

from fieldapp.cli.options import data_option
from fieldapp.store.opening import database_url
from fieldapp.store.restore import restore


@click.command("restore")
@data_option
@click.option("--overwrite", "--force", is_flag=True, help="Replace the data that is there.")
@click.option("--accept-faults", is_flag=True, help="Restore a backup with an altered or missing event.")
@click.argument("file", type=click.Path(path_type=Path, readable=False))
def restore_command(data: Path, overwrite: bool, accept_faults: bool, file: Path) -> None:
    """Restore FILE, with the server stopped. Devices then send again what came after it."""
    done = asyncio.run(restore(data, database_url(), file, overwrite=overwrite, accept_faults=accept_faults))
    click.echo(
        f"Restored the backup of {done.taken_at}. Incidents: {done.verdict.incidents}."
        f" Events: {done.verdict.events}. Devices will send again what came later."
    )
    for fault in done.verdict.faults:
        click.echo(f"Warning: {fault}", err=True)
    if done.kept_access:
        click.echo("The devices, revocations, purges and photos of the replaced data were kept.")
    else:
        click.echo(
            f"Warning: revocations and purges made after {done.taken_at} are lost: repeat them."
            " Devices that joined after it must join again.",
            err=True,
        )
    if done.set_aside:
        click.echo(f"The replaced database is {done.set_aside}. Delete it once all is well.")


COMMAND = restore_command
