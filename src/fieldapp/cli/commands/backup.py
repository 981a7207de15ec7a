"""Copy a server's state to one file."""

from pathlib import Path

import click

from fieldapp.cli.options import data_option, with_store


@click.command("backup")
@data_option
@click.argument("file", type=click.Path(path_type=Path, readable=False))
def backup(data: Path, file: Path) -> None:
    """Write all of a server's state to FILE, and verify the copy. The server can go on running."""
    written = with_store(data, lambda store: store.back_up(data, file))
    verdict = written.verdict
    if verdict.faults:
        click.echo("\n".join(verdict.faults))
        raise click.ClickException(f"A log is not intact, so the copy went to {written.file} instead.")
    click.echo(f"Backed up to {file} and verified. Incidents: {verdict.incidents}. Events: {verdict.events}.")


COMMAND = backup
