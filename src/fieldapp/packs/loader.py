"""Read packs from folders of YAML files."""

import hashlib
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any

import msgspec
import yaml

from fieldapp.packs.model import Pack, PackFile, Text

BUILT_IN = Path(__file__).parent
# The scene tools and the fold read these, so every device holds them whatever its region.
CORE = ("valencia", "gran-canaria")
_SECTIONS = ("sources", "lists", "limits", "tables")
_YAML = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class PackError(ValueError):
    """A pack cannot be used. The message names the file and the cause."""


def _read(path: Path) -> PackFile:
    try:
        return msgspec.convert(yaml.load(path.read_bytes(), _YAML), PackFile)
    except (yaml.YAMLError, msgspec.ValidationError) as error:
        raise PackError(f"{path}: {error}") from error


def load_pack(folder: Path) -> Pack:
    title = Text(es=folder.name)
    sections: dict[str, dict[str, Any]] = {name: {} for name in _SECTIONS}
    for path in sorted(folder.glob("*.yaml")):
        file = _read(path)
        title = file.title or title
        for name, merged in sections.items():
            if twice := merged.keys() & getattr(file, name).keys():
                raise PackError(f"{path}: {name}.{min(twice)} is also in another file of the pack")
            merged.update(getattr(file, name))
    digest = hashlib.sha256(msgspec.json.encode([title, sections], order="sorted")).hexdigest()
    return Pack(name=folder.name, version=digest[:12], title=title, **sections)


class Packs(Mapping[str, Pack]):
    """The packs under a folder, by name. Each is read when it is first used."""

    def __init__(self, root: Path) -> None:
        self._folders = {path.parent.name: path.parent for path in sorted(root.glob("*/*.yaml"))}
        self._loaded: dict[str, Pack] = {}

    def __getitem__(self, name: str) -> Pack:
        if name not in self._loaded:
            self._loaded[name] = load_pack(self._folders[name])
        return self._loaded[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._folders)

    def __len__(self) -> int:
        return len(self._folders)


@cache
def built_in_packs() -> Packs:
    return Packs(BUILT_IN)


def load_packs(data_dir: Path | None = None) -> Mapping[str, Pack]:
    """The packs that a server with this data folder runs under."""
    return built_in_packs()
