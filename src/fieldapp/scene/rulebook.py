"""The packs that a data folder runs under: the built-in ones, with the service's own laid over them."""

from collections import ChainMap
from collections.abc import Iterator, MutableMapping
from pathlib import Path
from typing import cast

from fieldapp.packs import Pack, PackError, Rulebook, built_in_packs
from fieldapp.packs.files import OwnFile, read_folders
from fieldapp.packs.loader import laid_over
from fieldapp.packs.overrides import misfits
from fieldapp.packs.soundness import unsound
from fieldapp.scene.rehearsal import fixed_words, rehearse


def _mistakes(pack: Pack, files: list[OwnFile]) -> Iterator[str]:
    base = built_in_packs().get(pack.name)
    faults = [*unsound(pack), *misfits(pack, base, fixed_words())]
    if base and not faults:
        faults += rehearse(pack, base)
    for fault in faults:
        if file := next((each for each in files if fault.where[:2] in each.lines), None):
            yield file.tell(fault)
        else:  # A built-in part still names an item that one of the service's lists has dropped.
            file = next((each for each in files if each.content.lists), files[0])
            told = file.tell(fault).removeprefix(f"{file.path}:1: ")
            yield f"{file.path}:{file.lines.get(('lists',), 1)}: this breaks the built-in {told}"


def own_packs(folder: Path) -> dict[str, Pack]:
    """The packs that this folder changes or adds; or a `PackError` with every mistake found."""
    folders = read_folders(folder)
    packs = {name: laid_over(name, (file.content for file in files)) for name, files in folders.items()}
    if mistakes := [each for name, pack in packs.items() for each in _mistakes(pack, folders[name])]:
        raise PackError(*mistakes)
    return packs


def load_packs(data_dir: Path) -> Rulebook:
    # A ChainMap writes only to its first mapping, and leaves the built-in packs unread until they are used.
    return ChainMap(own_packs(data_dir / "packs"), cast("MutableMapping[str, Pack]", built_in_packs()))
