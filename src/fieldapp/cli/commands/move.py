"""Move from SQLite to PostgreSQL."""

import asyncio
from pathlib import Path

import click

from fieldapp.cli.options import data_option
from fieldapp.store.move import move
from fieldapp.store.opening import database_url


@click.command("move")
@data_option
def move_command(data: Path) -> None:
    """Move the data folder's database to the PostgreSQL at FIELDAPP_DATABASE_URL, and verify it."""
    copied = 0

    def progress(rows: int, total: int) -> None:
        nonlocal copied
        copied += rows
        if copied * 10 // total > (copied - rows) * 10 // total:
            click.echo(
                f"Copied {copied} of {total} rows{'. Verifying' if copied == total else ''}.", err=True
            )

    verdict = asyncio.run(move(data, database_url(), progress))
    click.echo(
        f"Moved and verified. Incidents: {verdict.incidents}. Events: {verdict.events}."
        " Start the servers with FIELDAPP_DATABASE_URL set; devices carry on."
    )


COMMAND = move_command
