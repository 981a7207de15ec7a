"""Erase old incidents."""

import re
import time
from pathlib import Path

import click

from fieldapp.cli.options import data_option, with_store
from fieldapp.store import Store, instant

DAY_S = 24 * 3600


def _days(_context: click.Context, _option: click.Parameter, text: str) -> int:
    if found := re.fullmatch(r"(\d{1,4}) ?(d|days?)?", text.strip().lower(), re.ASCII):
        return int(found[1])
    raise click.BadParameter("it must be a whole number of days up to 9999, such as 365")


@click.command("purge")
@data_option
@click.option(
    "--older-than", "days", required=True, callback=_days, metavar="DAYS", help="Days since the last entry."
)
@click.option("--yes", is_flag=True, help="Erase them. Without it, they are only listed.")
def purge(data: Path, days: int, yes: bool) -> None:
    """Erase closed incidents past an age, with their photos, for good. Devices drop their copies."""
    now = time.time()
    before = instant(now - days * DAY_S)

    async def work(store: Store) -> list[str]:
        return await (store.incidents.purge(before, instant(now)) if yes else store.incidents.expired(before))

    incidents = with_store(data, work)
    for incident in incidents:
        click.echo(incident)
    if yes:
        click.echo(f"Incidents erased: {len(incidents)}.")
    else:
        click.echo(f"Incidents that --yes would erase: {len(incidents)}. Nothing was changed.")


COMMAND = purge
