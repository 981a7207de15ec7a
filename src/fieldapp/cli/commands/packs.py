"""Check a service's own packs, and show what they can replace."""

from pathlib import Path

import click
import msgspec
import yaml

from fieldapp.cli import Refusal
from fieldapp.cli.options import data_option
from fieldapp.packs import built_in_packs
from fieldapp.packs.faults import choices
from fieldapp.packs.schema import json_schema
from fieldapp.scene.rulebook import own_packs


@click.group("packs")
def packs() -> None:
    """A service's own checklists, limits and tables."""


@packs.command()
@data_option
@click.argument("folder", required=False, type=click.Path(exists=True, file_okay=False, path_type=Path))
def check(data: Path, folder: Path | None) -> None:
    """Name each mistake in the packs of DIR/packs, or of FOLDER, or else say what they change."""
    folder = folder or data / "packs"
    found = own_packs(folder)
    if not found:
        click.echo(f"There is no pack in {folder}, so the built-in ones apply.")
    for name, pack in found.items():
        click.echo(f"{name}, version {pack.version}: no mistakes")
        for section, part, rule in pack.rules():
            usual = getattr(built_in_packs().get(name), section, {}).get(part)
            if rule != usual:
                click.echo(f"  {'replaces' if usual else 'adds'} {section}.{part}")


@packs.command()
@click.argument("pack")
@click.argument("part", required=False)
def show(pack: str, part: str | None) -> None:
    """List the parts of a built-in PACK, or print one, such as limits.plan_a, as a file to edit."""
    if pack not in built_in_packs():
        raise Refusal(f"There is no built-in pack `{pack}`{choices(pack, built_in_packs())}")
    parts = {f"{kind}.{name}": {kind: {name: rule}} for kind, name, rule in built_in_packs()[pack].rules()}
    if part is None:
        click.echo("\n".join(parts))
    elif part in parts:
        plain = msgspec.to_builtins(parts[part])
        click.echo(
            yaml.safe_dump(plain, allow_unicode=True, sort_keys=False, width=110, encoding="utf-8"), nl=False
        )
    else:
        raise Refusal(f"The pack {pack} has no `{part}`{choices(part, parts)}")


@packs.command()
def schema() -> None:
    """Print the JSON Schema of a pack's file."""
    click.echo(json_schema(), nl=False)


COMMAND = packs
