"""Small PMTiles archives: a lake to the west of `CENTRE`'s meridian, and a road along its parallel."""

import gzip
import math

import mapbox_vector_tile
from PIL import Image
from pmtiles.tile import Compression, TileType, zxy_to_tileid
from pmtiles.writer import Writer

from tests.support.pictures import encoded

CENTRE = (39.5, -0.5)
WEST, SOUTH, EAST, NORTH = -0.56, 39.45, -0.44, 39.55
ZOOMS = range(5, 15)
CREDIT = '<a href="https://example.org">&copy; Cartografía de prueba</a>'
_ROAD_LAYERS = {"protomaps": "roads", "openmaptiles": "transportation"}


def _tile_of(z, lat, lon):
    return (lon + 180) / 360 * 2**z, (1 - math.asinh(math.tan(math.radians(lat))) / math.pi) / 2 * 2**z


def _tile(kind, z, x, y):
    _, row = _tile_of(z, *CENTRE)
    shore = min(1, max(0, _tile_of(z, CENTRE[0], CENTRE[1] - 0.0002)[0] - x))
    if kind == "raster":
        image = Image.new("RGB", (256, 256), "wheat")
        image.paste("deepskyblue", (0, 0, round(256 * shore), 256))
        return encoded(image, "PNG")

    def layer(name, geometry, **properties):
        return {"name": name, "features": [{"geometry": geometry, "properties": properties}]}

    def strip(width):
        return f"POLYGON ((0 0, {width} 0, {width} 4096, 0 4096, 0 0))"

    layers = [layer("earth", strip(4096), kind="earth")]
    if width := round(4096 * shore):
        layers.append(layer("water", strip(width), kind="lake"))
    if int(row) == y:
        up = round(4096 * (y + 1 - row))
        layers.append(layer(_ROAD_LAYERS[kind], f"LINESTRING (0 {up}, 4096 {up})", kind="highway"))
    return gzip.compress(mapbox_vector_tile.encode(layers), mtime=0)


def build_archive(path, kind="protomaps", **metadata):
    """`kind` is protomaps, openmaptiles or raster."""
    tiles = []
    for z in ZOOMS:
        (left, top), (right, bottom) = _tile_of(z, NORTH, WEST), _tile_of(z, SOUTH, EAST)
        tiles += [
            (z, x, y) for x in range(int(left), int(right) + 1) for y in range(int(top), int(bottom) + 1)
        ]
    vector = kind != "raster"
    edges = {"min_lon": WEST, "min_lat": SOUTH, "max_lon": EAST, "max_lat": NORTH}
    header = {f"{name}_e7": round(degrees * 1e7) for name, degrees in edges.items()} | {
        "tile_type": TileType.MVT if vector else TileType.PNG,
        "tile_compression": Compression.GZIP if vector else Compression.NONE,
    }
    layers = [{"id": name} for name in ("earth", "water", _ROAD_LAYERS[kind])] if vector else []
    with path.open("wb") as file:
        writer = Writer(file)
        for zxy in sorted(tiles, key=lambda zxy: zxy_to_tileid(*zxy)):
            writer.write_tile(zxy_to_tileid(*zxy), _tile(kind, *zxy))
        writer.finalize(header, {"attribution": CREDIT, "vector_layers": layers} | metadata)
    return path
