"""Check that no log has been altered."""

from pathlib import Path

import click

from fieldapp.cli.options import data_option, with_store


@click.command("verify")
@data_option
def verify(data: Path) -> None:
    """Recompute every hash chain. Exits with 0 only when every log is intact."""
    verdict = with_store(data, lambda store: store.verify())
    for fault in verdict.faults:
        click.echo(fault)
    if verdict.faults:
        raise click.exceptions.Exit(1)
    click.echo(f"Every log is intact. Incidents: {verdict.incidents}. Events: {verdict.events}.")


COMMAND = verify
