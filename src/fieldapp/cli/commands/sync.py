"""Exchange a truck's incidents with the central server."""

import time
from functools import partial
from pathlib import Path

import click

from fieldapp.cli.options import data_option, with_store
from fieldapp.problems import INVALID_REQUEST, Problem
from fieldapp.truck.progress import Tally
from fieldapp.truck.sync import sync


def _summary(tally: Tally) -> str:
    erased = f" Incidents erased, as the central server had purged them: {tally.erased}." * bool(tally.erased)
    return (
        f"Events: {tally.events_sent} sent, {tally.events_received} received."
        f" Photos: {tally.photos_sent} sent, {tally.photos_received} received.{erased}"
    )


def _sync_once(data: Path, *, everything: bool) -> Tally:
    """What a sync did is told even if it is cut short."""
    tally = Tally()
    try:
        with_store(data, partial(sync, tally=tally, everything=everything))
    finally:
        if _summary(tally) != _summary(Tally()):
            click.echo(_summary(tally))
        for trouble in tally.left:
            click.echo(trouble, err=True)
    return tally


def _keep_syncing(data: Path, seconds: int, *, everything: bool) -> None:
    last_failure = ""
    while True:
        try:
            _sync_once(data, everything=everything)
            last_failure = ""
        except Problem as problem:
            if problem.code == INVALID_REQUEST.code:
                raise
            if problem.detail != last_failure:  # Hours with no signal are one line.
                click.echo(last_failure := problem.detail, err=True)
        time.sleep(seconds)


@click.command("sync")
@data_option
@click.option(
    "--all", "everything", is_flag=True, help="Also fetch closed incidents that the truck never held."
)
@click.option(
    "--every", type=click.IntRange(1, 86_400), metavar="SECONDS", help="Go on syncing, through any cut."
)
def sync_command(data: Path, everything: bool, every: int | None) -> None:
    """Exchange incidents and photos with the central server, both ways. The server can go on running."""
    if every:
        _keep_syncing(data, every, everything=everything)
    elif left := _sync_once(data, everything=everything).left:
        raise click.ClickException(f"Everything crossed but the {len(left)} named above.")
    else:
        click.echo("This truck and the central server are in step.")


COMMAND = sync_command
