"""Load the roster from a spreadsheet."""

import time
from pathlib import Path

import click

from fieldapp.cli.options import data_option, with_store
from fieldapp.scene import SERVICES, Service


@click.command("roster")
@data_option
@click.option("--service", type=click.Choice(SERVICES), default="fire", help="For a file that names none.")
@click.option("--encoding", help="Only for a CSV that is not UTF-8, UTF-16 or Windows-1252, such as cp850.")
@click.option("--preview", is_flag=True, help="Print how the file reads, and change nothing.")
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
def roster(data: Path, service: Service, encoding: str | None, preview: bool, file: Path) -> None:
    """Replace the roster with a CSV or xlsx file."""
    from fieldapp.access.roster import Roster, read_roster, save_roster
    from fieldapp.store import instant

    people = read_roster(file.read_bytes(), service, encoding)
    if preview:
        for person in people:
            click.echo(f"{person.call_sign}\t{person.service}\t{person.name}\t{person.unit}")
        return
    with_store(data, lambda store: save_roster(store, Roster(people, instant(time.time()))))
    click.echo(f"People on the roster: {len(people)}.")


COMMAND = roster
