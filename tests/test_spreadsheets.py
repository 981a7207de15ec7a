import unicodedata

import pytest

from fieldapp.spreadsheets import TableError, read_table

COLUMNS = {"id": ("Nº",), "name": ("Denominación",), "note": ()}
PLAIN = "Nº;Denominación\n1;Gasóleo, añejo\n2;Ácido\n"
ROWS = [{"id": "1", "name": "Gasóleo, añejo", "note": ""}, {"id": "2", "name": "Ácido", "note": ""}]


def read(data, encoding=None):
    return read_table(data.encode() if isinstance(data, str) else data, COLUMNS, ("id", "name"), encoding)


@pytest.mark.parametrize(
    "data",
    [
        *(
            PLAIN.encode(name)
            for name in ("utf-8-sig", "cp1252", "utf-16", "utf-16-be", "utf-16-le", "utf-32")
        ),
        PLAIN.replace("\n", "\r\n"),
        PLAIN.replace("\n", "\r"),
        PLAIN.replace(";", "\t"),
        unicodedata.normalize("NFD", PLAIN),
        "sep=;\n" + PLAIN,
        "Tabla de 2026, revisada;;\n;;\n" + PLAIN.replace("\n", ";\n") + ";;\n\n",
        'DENOMINACION , otra, n\n"Gasóleo,\nañejo",x, 1\nÁcido\u00a0,,2',
        PLAIN.replace("2;", "Nº;Denominación\n2;"),
    ],
)
def test_reads_a_table_however_it_was_saved(data):
    assert [row.cells for row in read(data)] == ROWS


def test_a_row_knows_its_line_in_the_file():
    assert [row.line for row in read('Título\n\nid;name\n1;"a\nb"\n\n2;c')] == [4, 7]


@pytest.mark.parametrize("encoding", ["cp850", "mac-roman"])
def test_another_code_page_is_asked_for_and_not_guessed(encoding):
    with pytest.raises(TableError, match="give its encoding"):
        read(PLAIN.encode(encoding))
    assert [row.cells for row in read(PLAIN.encode(encoding), encoding)] == ROWS


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "no header row"),
        ("id;otra\n1;a", "`name`"),
        (b"PK\x03\x04rest", "workbook"),
        (b"\x89PNG\r\n\x1a\n\0\0", "neither UTF-8|not text"),
        ("id,name\n1,Gasóleo, añejo", "line 2 has more cells"),
        ('id;name\n1;"Gasóleo\n2;Ácido\n', "never closed"),
        ("id;name;Nº\n1;a;2", "both mean `id`"),
    ],
)
def test_what_cannot_be_read_names_its_cause(data, cause):
    with pytest.raises(TableError, match=cause):
        read(data)
