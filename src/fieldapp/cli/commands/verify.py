"""Check that no log has been altered."""

from pathlib import Path

import click

from fieldapp.cli.options import data_option, with_store


def _verify_archive(file: Path) -> None:
    from fieldapp.exports.archive.reading import read_archive
    from fieldapp.exports.formats import server_name

    with file.open("rb") as source:
        manifest = read_archive(source).manifest
    click.echo(f"The archive is intact. Signed by {server_name(manifest.server)} at {manifest.made_at}.")
    for log in manifest.logs:
        click.echo(
            f"Incident {log.incident}. Events: {log.last_seq}. Photos: {len(log.photos)}. Hash: {log.last_hash}"
        )


@click.command("verify")
@data_option
@click.argument("archive", required=False, type=click.Path(path_type=Path, readable=False))
def verify(data: Path, archive: Path | None) -> None:
    """Recompute every hash chain, of the server or of an incident's ARCHIVE. Exits with 0 only when all is intact."""
    if archive:
        _verify_archive(archive)
        return
    verdict = with_store(data, lambda store: store.verify())
    for fault in verdict.faults:
        click.echo(fault)
    if verdict.faults:
        raise click.exceptions.Exit(1)
    click.echo(f"Every log is intact. Incidents: {verdict.incidents}. Events: {verdict.events}.")


COMMAND = verify
