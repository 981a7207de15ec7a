"""Load an operator's own table of dangerous goods."""

from pathlib import Path

import click
import msgspec
import yaml

from fieldapp.cli.options import data_option
from fieldapp.scene.dangerous_goods import IMPORTED, PACK
from fieldapp.scene.substance_table import substances_from_csv
from fieldapp.spreadsheets import TableError

_NEXT_STEP = (
    "Restart the server. Devices fetch the table when they next connect, for incidents opened from then on."
)


def _table_in(data: Path) -> Path:
    return data / "packs" / PACK / f"{IMPORTED}.yaml"


@click.group("substances")
def substances() -> None:
    """The table of dangerous goods behind the orange panel."""


@substances.command("import")
@data_option
@click.option("--encoding", help="Only for a file that is not UTF-8, UTF-16 or Windows-1252, such as cp850.")
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
def import_table(data: Path, encoding: str | None, file: Path) -> None:
    """Lay a CSV table over the built-in one, instead of any earlier import."""
    try:
        table = substances_from_csv(file.read_bytes(), click.format_filename(file.name), encoding)
    except TableError as error:
        raise click.UsageError(f"{file}: {error}. Nothing was changed.") from error
    target = _table_in(data)
    target.parent.mkdir(parents=True, exist_ok=True)
    # A server that starts meanwhile must never find half a table.
    draft = target.with_suffix(".part")
    draft.write_bytes(yaml.safe_dump(msgspec.to_builtins(table), allow_unicode=True, encoding="utf-8"))
    draft.replace(target)
    click.echo(f"Imported {len(table.lists[IMPORTED].items)} UN numbers. {_NEXT_STEP}")


@substances.command("reset")
@data_option
def reset(data: Path) -> None:
    """Go back to the built-in table alone."""
    _table_in(data).unlink(missing_ok=True)
    click.echo(f"Only the built-in table is left. {_NEXT_STEP}")


COMMAND = substances
