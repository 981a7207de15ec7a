"""Take in an incident's complete archive."""

from pathlib import Path

import click

from fieldapp.cli.options import data_option, with_store
from fieldapp.exports.archive.importing import import_archive
from fieldapp.exports.archive.reading import read_archive


@click.command("import")
@data_option
@click.argument("file", type=click.Path(path_type=Path, readable=False))
def import_command(data: Path, file: Path) -> None:
    """Check the archive FILE, and add its incident to this server. The server can go on running."""
    with file.open("rb") as source:
        archive = read_archive(source)
        added = with_store(data, lambda store: import_archive(store, archive), create=True)
    click.echo(f"Imported incident {added.incident}. New events: {added.events}. New photos: {added.photos}.")


COMMAND = import_command
