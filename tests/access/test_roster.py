"""The roster, from files as offices really keep them."""

import io
from datetime import date

import openpyxl
import pytest

from fieldapp.access.roster import Person, read_roster
from fieldapp.problems import Problem

TABLE = "Indicativo;Nombre;Servicio;Parque\r\nB-101;Ana Muñoz;Bomberos;Sagunto\r\n007;Núria Solà;Tráfico;Xàtiva\r\n"
PEOPLE = [Person("B-101", "fire", "Ana Muñoz", "Sagunto"), Person("007", "traffic", "Núria Solà", "Xàtiva")]


def workbook(sheets, edit=lambda book: None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    edit(book)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


@pytest.mark.parametrize(
    "data",
    [
        TABLE.encode("cp1252"),
        TABLE.encode("utf-8-sig"),
        TABLE.replace(";", "\t").encode("utf-16"),
        f"sep=;\r\nPlantilla 2026;;;\r\n;;;\r\n{TABLE};;;\r\n".encode("cp1252"),
        TABLE.replace(";", ",").replace("Tráfico", "GUARDIA CIVIL").encode(),
        (TABLE + "B-101;Ana Muñoz;Bomberos;Sagunto\r\n").encode(),
    ],
)
def test_csv_as_spanish_excel_saves_it(data):
    assert read_roster(data, "other") == PEOPLE


def test_a_workbook_reads_as_it_looks():
    def edit(book):
        book["Norte"].merge_cells("C3:C4")
        book["Norte"]["A4"].number_format = "000"
        book["Bajas"].sheet_state = "hidden"

    sheets = {
        "Portada": [["Consorcio"]],
        "Norte": [["Turno A"], ["INDICATIVO", "DNI", "Parque"], [101.0, "1X", "Sagunto"], [7, "2Y"]],
        "Sur": [["Apellidos", "Nombre", "Indicativo"], ["Peña", "Íñigo", "B-2"]],
        "Bajas": [["Indicativo"], ["B-9"]],
    }
    assert read_roster(workbook(sheets, edit), "water") == [
        Person("101", "water", "", "Sagunto"),
        Person("007", "water", "", "Sagunto"),
        Person("B-2", "water", "Íñigo Peña", ""),
    ]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "no row has the heading"),
        (b"Indicativo\n", "nobody under the header"),
        (b"Indicativo;Nombre\nB-1;Ana\n;Luis\n", "line 3: the call sign is missing"),
        (b"Indicativo;Nombre\nB-1;Ana\n b-1;Luis\n", "line 3: «b-1» is already"),
        (b"Indicativo;Servicio\nB-1;Cocina\n", "line 2: the service «Cocina»"),
        (b"Indicativo;Servicio\nB-1;Bomberos\nT-4;\n", "line 3: the service is missing"),
        (b"Indicativo\n" + b"x" * 81, "line 2: a cell has more than 80"),
        (workbook({"A": [["Indicativo"], [date(2026, 2, 1)]]}), "«A», line 2: `call_sign` has become a date"),
        (workbook({"A": [["Indicativo"], ['="B-"&1']]}), "line 2: `call_sign` is a formula with no value"),
        (workbook({"A": [["Indicativo"], ["#REF!"]]}), "line 2: `call_sign` is a formula with no value"),
        (workbook({"A": [["Indicativo"], ["B-1"]]})[:900], "not a readable xlsx"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "not a readable xlsx"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_is_in_doubt_is_refused_with_its_line(data, cause):
    with pytest.raises(Problem, match=cause):
        read_roster(data, "fire")


def test_only_an_admin_replaces_the_roster_and_no_guest_reads_it(server, tmp_path):
    admin, crew = server.join("ADM", role="admin"), server.join("B-1")
    guest = server.join("T-4", "traffic", "admin", incident=admin.open_incident())

    def call_signs():
        return [person["call_sign"] for person in crew.get("/roster").json()["people"]]

    assert (
        admin.request("PUT", "/roster?preview=true", content=TABLE).json()["people"][1]["call_sign"] == "007"
    )
    assert [each.request("PUT", "/roster", content=TABLE).status_code for each in (crew, guest)] == [403, 403]
    assert call_signs() == []
    admin.request("PUT", "/roster", content=TABLE).raise_for_status()
    for query, content in [("", "Nombre\nAna\n"), ("?encoding=rot13", TABLE), ("?encoding=%00", TABLE)]:
        assert admin.request("PUT", f"/roster{query}", content=content).json()["code"] == "invalid_roster"
    assert call_signs() == ["B-101", "007"]
    assert guest.get("/roster").status_code == 403

    (file := tmp_path / "plantilla.xlsx").write_bytes(workbook({"A": [["Indicativo"], ["B-7"]]}))
    assert server.run("roster", file).returncode == 0
    assert call_signs() == ["B-7"]
    admin.request("DELETE", "/roster").raise_for_status()
    assert call_signs() == []
