"""The region's map: one PMTiles archive in the data folder. It is the operator's file, and no part of a log."""

import gzip
import html
import re
import shutil
import zlib
from hashlib import sha256
from pathlib import Path
from typing import Any, BinaryIO

from msgspec import Struct
from pmtiles.reader import Reader
from pmtiles.tile import Compression, TileType

_HEADER_BYTES = 127
_SAMPLE_BYTES = 16_384
_SECTIONS = ("root", "metadata", "leaf_directory", "tile_data")
_TILE_TYPES = (TileType.MVT, TileType.PNG, TileType.JPEG, TileType.WEBP, TileType.AVIF)


class BadArchive(ValueError):
    """The file cannot serve as the map. The message says why."""


class RegionMap(Struct, frozen=True):
    """`bounds` are west, south, east and north. `layers` are a vector map's; a raster map has none."""

    version: str
    size: int
    vector: bool
    min_zoom: int
    max_zoom: int
    bounds: tuple[float, float, float, float]
    credit: str
    layers: list[str]


def archive_in(data: Path) -> Path:
    return data / "map" / "region.pmtiles"


def _credit_in(data: Path) -> Path:
    return data / "map" / "credit.txt"


def _read(file: BinaryIO, offset: int, length: int) -> bytes:
    file.seek(offset)
    return file.read(length)


def _describe(file: BinaryIO, credit: str) -> RegionMap:
    size, start = file.seek(0, 2), _read(file, 0, _HEADER_BYTES)
    if start.startswith(b"SQLite"):
        raise BadArchive("it is an MBTiles file; turn it into PMTiles with `pmtiles convert`")
    if len(start) < _HEADER_BYTES or not start.startswith(b"PMTiles\x03"):
        raise BadArchive("it is not a PMTiles archive of version 3")
    reader: Any = Reader(lambda offset, length: _read(file, offset, length))  # type: ignore[no-untyped-call]
    try:
        header = reader.header()
        if any(header[f"{name}_offset"] + header[f"{name}_length"] > size for name in _SECTIONS):
            raise BadArchive("it is cut short; copy or download it again")
        if {header["internal_compression"], header["tile_compression"]} & {
            Compression.BROTLI,
            Compression.ZSTD,
        }:
            raise BadArchive("it is compressed with Brotli or Zstandard, and devices read only gzip")
        if header["tile_type"] not in _TILE_TYPES:
            raise BadArchive("its tiles are not MVT, PNG, JPEG, WebP or AVIF")
        metadata = reader.metadata()
        # Archives give their credit as HTML; devices show it as text.
        own_credit = html.unescape(re.sub(r"<[^>]*>", "", metadata.get("attribution") or ""))
        layers = [str(layer["id"]) for layer in metadata.get("vector_layers", [])]
    except BadArchive:
        raise
    except (ValueError, KeyError, TypeError, AttributeError, EOFError, gzip.BadGzipFile, zlib.error) as error:
        raise BadArchive("its header or its metadata is damaged") from error
    west, south, east, north = (
        header[f"{edge}_e7"] / 1e7 for edge in ("min_lon", "min_lat", "max_lon", "max_lat")
    )
    return RegionMap(
        version=_version(file),
        size=size,
        vector=header["tile_type"] == TileType.MVT,
        min_zoom=header["min_zoom"],
        max_zoom=header["max_zoom"],
        bounds=(west, south, east, north),
        credit=" ".join((credit or own_credit).split()),
        layers=layers,
    )


def region_map(data: Path) -> RegionMap | None:
    if not archive_in(data).is_file():
        return None
    credit = _credit_in(data).read_text(encoding="utf-8") if _credit_in(data).is_file() else ""
    with archive_in(data).open("rb") as file:
        return _describe(file, credit)


def read_archive(data: Path, version: str, offset: int, length: int) -> bytes | None:
    """None if the map is gone, or is another by now."""
    if not archive_in(data).is_file():
        return None
    with archive_in(data).open("rb") as file:
        return _read(file, offset, length) if _version(file) == version else None


def _version(file: BinaryIO) -> str:
    """The start holds the header and the root directory, which any change of tiles alters."""
    last = max(0, file.seek(0, 2) - _SAMPLE_BYTES)
    return sha256(_read(file, 0, _SAMPLE_BYTES) + _read(file, last, _SAMPLE_BYTES)).hexdigest()[:16]


def import_map(data: Path, source: Path, credit: str = "") -> RegionMap:
    """Check an archive and copy it in. A running server never sees half of it."""
    with source.open("rb") as file:
        found = _describe(file, credit.strip())
    if not found.credit:
        raise BadArchive("it does not name its source; give one with --credit")
    if found.vector and found.layers and not {"roads", "transportation"} & set(found.layers):
        raise BadArchive("it has no `roads` or `transportation` layer, as Protomaps and OpenMapTiles maps do")
    draft = archive_in(data).with_suffix(".part")
    draft.parent.mkdir(parents=True, exist_ok=True)
    try:
        shutil.copyfile(source, draft)
        draft.replace(archive_in(data))
    finally:
        draft.unlink(missing_ok=True)
    _credit_in(data).write_text(credit.strip(), encoding="utf-8")
    return found


def remove_map(data: Path) -> None:
    for path in (archive_in(data), _credit_in(data)):
        path.unlink(missing_ok=True)
