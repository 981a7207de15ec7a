"""The roster: the people who may be checked in at a scene. Being on it grants no access."""

import re
import unicodedata
from collections.abc import Iterator
from typing import Annotated

from msgspec import Meta, Struct

from fieldapp.problems import Problem, ProblemType
from fieldapp.scene import Service
from fieldapp.scene.entries import same_call_sign
from fieldapp.spreadsheets import NoHeader, Row, TableError, read_table
from fieldapp.store import Store
from fieldapp.workbooks import is_workbook, read_workbook

INVALID_ROSTER = ProblemType("invalid_roster", 400, "The file cannot be read as a roster")

MOST_PEOPLE = 5000
LONGEST_CELL = 80

_COLUMNS = {
    "call_sign": ("indicativo", "indicativo radio", "indicativo de radio", "indicativos", "indicatiu"),
    "name": ("nombre", "nombre y apellidos", "apellidos y nombre", "apellidos, nombre", "nombre completo"),
    "surname": ("apellidos", "apellido"),
    "service": ("servicio", "cuerpo", "servei"),
    "station": ("parque", "base", "destacamento", "parc"),
    "unit": ("unidad", "vehículo", "dotación"),
}
_SERVICE_WORDS: dict[Service, str] = {
    "fire": r"fire|bomber(o|a)?s?|speis|cpei|seis",
    "traffic": r"traffic|trafico|transit|guardia civil|atgc|policia|police|ertzaintza|mossos",
    "medical": r"medical|sanitari[oa]s?|sanidad|medic[oa]s?|samu|suc|ambulancias?",
    "water": r"water|acuatic[oa]|socorristas?",
    "other": r"other|otr[oa]s?|proteccion civil|conservacion|grua",
}


class Person(Struct, frozen=True):
    """One line of the roster. Other columns of the file are not kept."""

    call_sign: str
    service: Service
    name: str
    unit: Annotated[str, Meta(description="The station and the vehicle, as far as the file gives them.")]


class Roster(Struct, frozen=True):
    people: list[Person]
    updated_at: str | None = None


def _fault(fault: str, cause: str, sheet: str = "", line: int | None = None, value: str = "") -> Problem:
    """`fault`, `sheet`, `line` and `value` let a screen tell it in its own language."""
    place = (f"sheet «{sheet}», " if sheet else "") + (f"line {line}: " if line else "")
    detail = f"The roster was not changed: {place}{cause}."
    return INVALID_ROSTER(detail, fault=fault, sheet=sheet, line=line, value=value[:LONGEST_CELL])


def _rows(data: bytes, encoding: str | None) -> Iterator[tuple[str, Row]]:
    try:
        if is_workbook(data):
            tables = read_workbook(data, _COLUMNS, ["call_sign"])
        else:
            tables = {"": read_table(data, _COLUMNS, ["call_sign"], encoding)}
    except NoHeader:
        raise _fault("no_header", "no row has the heading «Indicativo» or «Call sign»") from None
    except TableError as error:
        raise _fault("unreadable", str(error)) from None
    return ((sheet, row) for sheet, rows in tables.items() for row in rows)


def _service_named(text: str) -> Service | None:
    plain = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text).lower())
    named = [service for service, words in _SERVICE_WORDS.items() if re.search(rf"\b({words})\b", plain)]
    return named[0] if len(named) == 1 else None


def _person(sheet: str, row: Row, default: Service | None) -> Person:
    line, cells = row
    for text in cells.values():
        if len(text) > LONGEST_CELL or any(unicodedata.category(sign) == "Cc" for sign in text):
            cause = f"a cell has more than {LONGEST_CELL} characters, or a control character"
            raise _fault("bad_cell", cause, sheet, line, text)
    if not cells["call_sign"]:
        raise _fault("no_call_sign", "the call sign is missing", sheet, line)
    if not cells["service"] and default is None:
        raise _fault("no_service", "the service is missing, and other lines give theirs", sheet, line)
    service = _service_named(cells["service"]) if cells["service"] else default
    if service is None:
        cause = (
            f"the service «{cells['service']}» is not Bomberos, Tráfico, Sanitarios, Rescate acuático or Otro"
        )
        raise _fault("unknown_service", cause, sheet, line, cells["service"])
    name = f"{cells['name']} {cells['surname']}".strip()
    unit = " · ".join(filter(None, (cells["station"], cells["unit"])))
    return Person(cells["call_sign"], service, name, unit)


def read_roster(data: bytes, service: Service, encoding: str | None = None) -> list[Person]:
    """From CSV or xlsx. `service` is everybody's in a table that names nobody's."""
    rows = [(sheet, row) for sheet, row in _rows(data, encoding) if any(row.cells.values())]
    if not rows:
        raise _fault("empty", "there is nobody under the header")
    if len(rows) > MOST_PEOPLE:
        raise _fault("too_many", f"it has more than {MOST_PEOPLE} people", value=str(MOST_PEOPLE))
    naming = {sheet for sheet, row in rows if row.cells["service"]}
    people: dict[str, Person] = {}
    for sheet, row in rows:
        person = _person(sheet, row, None if sheet in naming else service)
        if people.setdefault(same_call_sign(person.call_sign), person) != person:
            cause = f"«{person.call_sign}» is already the call sign of someone else"
            raise _fault("twice", cause, sheet, row.line, person.call_sign)
    return list(people.values())


async def load_roster(store: Store) -> Roster:
    return await store.records.get("roster", "people", Roster) or Roster([])


async def save_roster(store: Store, roster: Roster) -> None:
    await store.records.put("roster", "people", roster)
