import pytest

from fieldapp.store.region_map import BadArchive, import_map, region_map
from tests.support.maps import EAST, NORTH, SOUTH, WEST, build_archive
from tests.support.server import fieldapp


def test_a_map_is_imported_into_a_running_server_and_read_in_pieces(server, tmp_path):
    crew, archive = server.join(), build_archive(tmp_path / "región.pmtiles")
    assert crew.get("/map").json() == {"map": None}
    assert fieldapp("map", "import", "--data", server.data, archive).returncode == 0
    offered = crew.get("/map").json()["map"]
    assert (offered["credit"], offered["bounds"]) == ("© Cartografía de prueba", [WEST, SOUTH, EAST, NORTH])
    piece = f"/map/{offered['version']}"
    assert crew.get(piece, offset=100, length=50).content == archive.read_bytes()[100:150]
    assert server.request("GET", f"{piece}?offset=0&length=9").status_code == 401

    import_map(server.data, build_archive(archive, "raster"), "IGN")
    assert crew.get(piece, offset=0, length=9).status_code == 404
    assert crew.get("/map").json()["map"]["credit"] == "IGN"
    assert fieldapp("map", "remove", "--data", server.data).returncode == 0
    assert crew.get("/map").json() == {"map": None}


@pytest.mark.parametrize(
    ("spoil", "metadata", "cause"),
    [
        (lambda _: b"", {}, "not a PMTiles archive"),
        (lambda _: b"SQLite format 3\0" * 20, {}, "MBTiles"),
        (lambda whole: whole[:-1], {}, "cut short"),
        (lambda whole: whole[:98] + b"\x03" + whole[99:], {}, "Brotli"),
        (lambda whole: whole[:127] + bytes(len(whole) - 127), {}, "damaged"),
        (bytes, {"attribution": None}, "--credit"),
        (bytes, {"vector_layers": [{"id": "parcels"}]}, "no `roads`"),
    ],
)
def test_a_bad_archive_is_refused_and_the_old_map_stays(tmp_path, spoil, metadata, cause):
    good = import_map(tmp_path, build_archive(tmp_path / "good", "raster"))
    bad = build_archive(tmp_path / "bad", **metadata)
    bad.write_bytes(spoil(bad.read_bytes()))
    with pytest.raises(BadArchive, match=cause):
        import_map(tmp_path, bad)
    assert region_map(tmp_path) == good
