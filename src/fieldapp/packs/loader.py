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
CORE = ("valencia", "gran-canaria", "adr")
_SECTIONS = ("sources", "lists", "limits", "tables")
_YAML = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class PackError(ValueError):
    """A pack cannot be used. The message names the file and the cause."""


def _read(path: Path) -> PackFile:
    try:
        return msgspec.convert(yaml.load(path.read_bytes(), _YAML), PackFile)
    except (yaml.YAMLError, msgspec.ValidationError) as error:
        raise PackError(f"{path}: {error}") from error


def load_pack(*layers: Path) -> Pack:
    """Read a pack from its folders. A later folder replaces an earlier one's lists, limits and tables by id."""
    name = layers[0].name
    title = Text(es=name)
    sections: dict[str, dict[str, Any]] = {section: {} for section in _SECTIONS}
    for folder in layers:
        seen: set[str] = set()
        for path in sorted(folder.glob("*.yaml")):
            file = _read(path)
            title = file.title or title
            for section, merged in sections.items():
                ids = {f"{section}.{part}" for part in getattr(file, section)}
                if twice := seen & ids:
                    raise PackError(f"{path}: {min(twice)} is also in another file of the folder")
                seen |= ids
                merged.update(getattr(file, section))
    digest = hashlib.sha256(msgspec.json.encode([title, sections], order="sorted")).hexdigest()
    return Pack(name=name, version=digest[:12], title=title, **sections)


class Packs(Mapping[str, Pack]):
    """The packs under some folders, by name. Each is read when it is first used."""

    def __init__(self, *roots: Path) -> None:
        self._layers: dict[str, list[Path]] = {}
        for root in roots:
            for folder in sorted({path.parent for path in root.glob("*/*.yaml")}):
                self._layers.setdefault(folder.name, []).append(folder)
        self._loaded: dict[str, Pack] = {}

    def __getitem__(self, name: str) -> Pack:
        if name not in self._loaded:
            self._loaded[name] = load_pack(*self._layers[name])
        return self._loaded[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._layers)

    def __len__(self) -> int:
        return len(self._layers)


@cache
def built_in_packs() -> Packs:
    return Packs(BUILT_IN)


def load_packs(data_dir: Path | None = None) -> Mapping[str, Pack]:
    """The packs that a server with this data folder runs under: the built-in ones, under its `packs/`."""
    if data_dir is None or not (data_dir / "packs").is_dir():
        return built_in_packs()
    return Packs(BUILT_IN, data_dir / "packs")
