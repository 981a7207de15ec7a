"""Write an incident's report, or another of its exports."""

import sys
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import IO

import click

from fieldapp.access.keys import Signer, new_private_key
from fieldapp.cli.options import data_option, with_store
from fieldapp.exports.archive.writing import archive_of
from fieldapp.exports.dossier import family_of, gather
from fieldapp.exports.formats import MEDIA_TYPES, export
from fieldapp.packs import Language
from fieldapp.problems import INVALID_REQUEST, NOT_FOUND
from fieldapp.scene.rulebook import load_packs
from fieldapp.store import Store
from fieldapp.store.pack_archive import PackArchive

_BY_FORMAT = {name.partition(".")[2]: name for name in MEDIA_TYPES}


async def _whole_id(store: Store, start: str) -> str:
    found = [incident.id for incident in await store.incidents.select() if incident.id.startswith(start)]
    if len(found) > 1 and start not in found:
        raise INVALID_REQUEST(f"{len(found)} incidents begin with {start!r}: give more of the id.")
    if not found:
        await store.incidents.refuse_purged(start)
        raise NOT_FOUND(f"This server holds no incident {start}.")
    return min(found, key=len)


async def _write(
    store: Store, data: Path, incident: str, name: str, language: Language, to: IO[bytes]
) -> None:
    region = await store.records.get("server", "region", str) or "valencia"
    packs, incident = PackArchive(store.records, load_packs(data), region), await _whole_id(store, incident)
    signer = Signer(await store.records.ensure("server", "key", str, new_private_key))
    if name == "archive.zip":
        async for piece in archive_of(store, packs, signer, await family_of(store, incident)):
            to.write(piece)
    else:
        dossier = await gather(store, packs, incident, region)
        to.write(await export(name, store, dossier, language, signer.public_key))


@click.command("export")
@data_option
@click.argument("incident")
@click.argument("file", type=click.Path(path_type=Path, dir_okay=False, readable=False, allow_dash=True))
@click.option("--format", "kind", type=click.Choice(list(_BY_FORMAT)), help="By default, FILE's extension.")
@click.option("--lang", type=click.Choice(["es", "en"]), default="es", show_default=True)
def export_command(data: Path, incident: str, file: Path, kind: str | None, lang: Language) -> None:
    """Write an incident to FILE: its report, its log, its map, a CAP alert or the complete archive.

    INCIDENT is its id, or the start of it. FILE may be - for standard output. The server can go on running.
    """
    name = _BY_FORMAT.get(kind or file.suffix.lower().removeprefix("."))
    if name is None:
        raise INVALID_REQUEST(f"End FILE in .{', .'.join(_BY_FORMAT)}, or give --format.")
    if str(file) == "-":
        with_store(data, lambda store: _write(store, data, incident, name, lang, sys.stdout.buffer))
        return
    if not file.parent.is_dir():
        raise NOT_FOUND(f"There is no folder {file.parent}.")
    # Only its owner can read it, and a failure leaves any earlier FILE as it was.
    with NamedTemporaryFile(dir=file.parent, prefix=".export-", delete=False) as partial:
        try:
            with_store(data, lambda store: _write(store, data, incident, name, lang, partial.file))
            partial.close()
            Path(partial.name).replace(file)
        finally:
            Path(partial.name).unlink(missing_ok=True)
    click.echo(f"Wrote {file}.")


COMMAND = export_command
