"""Give the server its region's map."""

from pathlib import Path

import click

from fieldapp.cli.options import data_option
from fieldapp.store.region_map import BadArchive, import_map, remove_map


@click.group("map")
def region() -> None:
    """The map that devices save for use with no network."""


@region.command("import")
@data_option
@click.option("--credit", default="", help="The source to show on the map, instead of the archive's own.")
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
def import_archive(data: Path, credit: str, file: Path) -> None:
    """Copy a PMTiles archive into the data folder, instead of any earlier one. The server may be running."""
    try:
        found = import_map(data, file, credit)
    except BadArchive as error:
        raise click.UsageError(f"{file}: {error}. Nothing was changed.") from error
    click.echo(
        f"Imported a {'vector' if found.vector else 'raster'} map of {found.size / 1e6:.1f} MB,"
        f" zooms {found.min_zoom} to {found.max_zoom}, credited to {found.credit}."
    )


@region.command("remove")
@data_option
def remove(data: Path) -> None:
    """Stop serving a map. Devices keep what they have saved."""
    remove_map(data)
    click.echo("The server has no map now.")


COMMAND = region
