"""Each reader of ours, given a good file with damage done to it, reads it or refuses it by name."""

import codecs
import csv
import io
import json
import re
import zipfile
from contextlib import suppress

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from fieldapp.access.codes import code_hash
from fieldapp.access.roster import read_roster
from fieldapp.exports.archive.reading import read_archive
from fieldapp.exports.photos import NotAnImage, TooManyPixels, for_display
from fieldapp.inbound.cap import read_alert
from fieldapp.problems import Problem
from fieldapp.scene.substance_table import substances_from_csv
from fieldapp.spreadsheets import TableError, read_table
from fieldapp.store.region_map import BadArchive, import_map
from tests.support import alerts, maps, pictures
from tests.support.client import new_id

ROSTER = [
    ["Indicativo", "Nombre", "Servicio"],
    ["B-1", "Ana Ejemplo", "Bomberos"],
    [7, "Íñigo; Ejemplo", "SAMU"],
]
SUBSTANCES = (
    "ONU;Nombre;Clase;Peligro;Guía;Aislamiento\n1203;Gasolina;3;33;128;50\n1428;Sodio;4.3;X423;138;25\n"
)
ODD = [
    b"",
    b"\0",
    b"\xff" * 4,
    b'"',
    b"\r",
    b";",
    b"<",
    b"&#0;",
    b"-1",
    b"1e999",
    b"nan",
    b"9" * 5000,
    "²٣".encode(),
]
PIECES = st.sampled_from([*ODD, codecs.BOM_UTF16_LE]) | st.binary(max_size=4)


@st.composite
def damaged(draw, data):
    """Bytes overwritten or put in, a word or a number replaced, or the end cut off."""
    for _ in range(draw(st.integers(1, 3))):
        chance, piece = draw(st.randoms(use_true_random=True)), draw(PIECES)
        at = chance.randrange(min(len(data), chance.choice([200, len(data), len(data)])) + 1)
        word = re.compile(rb"[\w.]+").search(data, at)
        start, end = chance.choice(
            [(at, at), (at, at + len(piece)), *[word.span() if word else (at, at)] * 3]
        )
        data = data[:start] + piece + (data[end:] if chance.random() < 0.95 else b"")
    return data


@st.composite
def damaged_inside(draw, data):
    """A whole ZIP file, one of whose members is damaged."""
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(packed, "w") as copy:
        victim = draw(st.sampled_from(source.namelist()))
        for name in source.namelist():
            copy.writestr(name, draw(damaged(source.read(name))) if name == victim else source.read(name))
    return packed.getvalue()


@pytest.fixture
def survives(seeded):
    def check(read, good, refusals, examples=300):
        read(good)
        is_zip = zipfile.is_zipfile(io.BytesIO(good))

        @seeded(examples)
        @given(damaged(good) | damaged_inside(good) if is_zip else damaged(good))
        def attempt(data):
            try:
                read(data)
            except refusals as refusal:
                assert str(refusal)

        attempt()

    return check


def as_csv(rows, delimiter=";"):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "utf-16"])
def test_a_roster_as_csv(survives, encoding):
    survives(lambda data: read_roster(data, "fire"), as_csv(ROSTER).encode(encoding), Problem, 150)


def test_a_roster_in_any_named_encoding():
    for name in [
        "cp850",
        "utf-7",
        "unicode_escape",
        "idna",
        "punycode",
        "hex",
        "rot13",
        "undefined",
        "\0",
        "ñ",
    ]:
        with suppress(Problem):
            people = read_roster(b"Indicativo\nB-1\n\\ud800\n+2AA-\n", "fire", name)
            json.dumps([person.call_sign for person in people], ensure_ascii=False).encode()


def test_a_roster_as_a_workbook(survives):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in ROSTER:
        book.active.append(row)
    book.save(file)
    survives(lambda data: read_roster(data, "fire"), file.getvalue(), Problem, 150)


def test_a_table_of_substances(survives):
    survives(lambda data: substances_from_csv(data, "Tabla"), SUBSTANCES.encode(), TableError)


def test_a_cap_alert(survives):
    survives(read_alert, alerts.alert(alerts.accident(), alerts.rain()).encode(), Problem)


def test_a_cap_alert_is_acted_on_or_refused(survives, shared_server):
    room = shared_server.join(role="dispatcher")

    def post(data):
        fresh = data.replace(b"<identifier>", f"<identifier>{new_id()}".encode())
        assert room.request("POST", "/alerts", content=fresh).status_code in (200, 201, 400, 409, 422)

    for info in (alerts.accident(), alerts.rain()):
        survives(post, alerts.alert(info).encode(), (), 100)


@pytest.mark.parametrize("format", ["JPEG", "PNG", "WEBP", "HEIF"])
@pytest.mark.filterwarnings("ignore::UserWarning")
def test_a_photo(survives, format):
    survives(
        lambda data: for_display(data, 64), pictures.portrait(format, 6), (NotAnImage, TooManyPixels), 100
    )


def test_a_map(survives, tmp_path):
    def read(data):
        (tmp_path / "map.pmtiles").write_bytes(data)
        import_map(tmp_path / "data", tmp_path / "map.pmtiles", "Crédito")

    maps.build_archive(tmp_path / "good.pmtiles")
    survives(read, (tmp_path / "good.pmtiles").read_bytes(), BadArchive, 100)


def test_an_archive(survives, shared_server):
    chief = shared_server.join(role="commander")
    archive = chief.get(f"/incidents/{chief.open_incident()}/archive.zip").content
    survives(lambda data: read_archive(io.BytesIO(data)), archive, Problem, 100)


def test_a_table_reads_back_as_it_was_written(seeded):
    cell = st.text("añÑ09;,|\"' \n", min_size=1).map(lambda text: f"x{text}x")

    @seeded(200)
    @given(
        st.lists(st.tuples(cell, cell), max_size=4),
        st.sampled_from(";,\t|"),
        st.sampled_from(["utf-8-sig", "cp1252", "utf-16"]),
    )
    def attempt(rows, delimiter, encoding):
        data = as_csv([("uno", "dos"), *rows], delimiter).encode(encoding)
        read = read_table(data, {"uno": (), "dos": ()}, ["uno", "dos"])
        assert [list(row.cells.values()) for row in read] == [
            [" ".join(c.split()) for c in row] for row in rows
        ]

    attempt()


def test_a_code_is_the_same_however_it_is_typed(seeded):
    spellings = [st.sampled_from(ways) for ways in ("0Oo", "1IiLl", "VvUu", "Kk", ["-", " ", "", "–"], "7７")]

    @seeded(100)
    @given(st.tuples(*spellings).map("".join))
    def attempt(typed):
        assert code_hash(typed) == code_hash("01VK7") != code_hash("01VK8")

    attempt()
