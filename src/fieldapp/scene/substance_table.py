"""An operator's own table of dangerous goods, from the rows of a spreadsheet to a list of the pack."""

import re
from typing import Any

from fieldapp.packs import Item, Listing, Text
from fieldapp.packs.model import PackFile
from fieldapp.scene.dangerous_goods import IMPORTED
from fieldapp.scene.features.panel import HAZARD_CODE
from fieldapp.spreadsheets import Row, TableError, read_table

COLUMNS = {
    "un": ("ONU", "Nº ONU", "No ONU", "Número ONU", "Núm. ONU", "UN number", "UN No"),
    "name": ("Nombre", "Materia", "Nombre y descripción", "Denominación", "Descripción", "name_es"),
    "name_en": ("English", "Nombre en inglés"),
    "class": ("Clase", "Clase ADR", "adr_class"),
    "hazard": (
        "Peligro", "Código de peligro", "Nº de peligro", "Número de peligro", "Número de identificación de peligro",
        "NIP", "Kemler", "hazards", "hazard code", "hazard_ids",
    ),
    "guide": ("Guía", "Guía GRE", "Guía ERG", "GRE", "ERG", "ERG guide", "erg_guides"),
    "isolation_m": ("Aislamiento", "Aislamiento (m)", "isolation"),
}  # fmt: skip
_FORMS = {
    "un": (r"(?:UN|ONU)? ?([0-9]{1,4})(?:[.,]0{1,2})?", "a UN number of up to 4 digits"),
    "class": (r"([1-9](?:\.[1-6])?)(?:\.0+)?0?", "a class, such as 3 or 6.1"),
    "hazard": (f"({HAZARD_CODE})(?:[.,]0+)?", "a hazard code, such as 33 or X423"),
    "guide": (r"(1[1-7][0-9]P?)(?:[.,]0+)?", "an ERG guide, such as 128"),
    "isolation_m": (
        r"([1-9][0-9]{0,4})(?:[.,]0{1,2})? ?M?",
        "whole metres with no thousands mark, such as 1600",
    ),
}
_NOTHING = {"", "-", "–", "—", "N/A", "NA", "NULL"}


def _values(row: Row, column: str) -> list[str]:
    cell = row.cells[column].upper().removeprefix("'")
    if cell in _NOTHING:
        return []
    if column == "class":
        cell = cell.replace(",", ".")
    several = column in ("hazard", "guide")
    parts = re.split(r"(?:[ ;/|]|,(?!0))+", cell.replace("X ", "X")) if several else [cell]
    pattern, wanted = _FORMS[column]
    matches = [re.fullmatch(pattern, part) for part in parts]
    if not all(matches):
        raise TableError(f"line {row.line}: `{column}` must be {wanted}, not {row.cells[column]!r}")
    return [match[1] for match in matches if match]


def _item(un: str, rows: list[Row]) -> Item:
    """ADR's own table has a row for each packing group, so one UN number may have several."""

    def gathered(column: str) -> list[str]:
        return list(dict.fromkeys(value for row in rows for value in _values(row, column)))

    english = next(filter(None, (row.cells["name_en"] for row in rows)), None)
    name = next(filter(None, (row.cells["name"] for row in rows)), english)
    if not name:
        raise TableError(f"line {rows[0].line}: UN {un} has no name")
    classes, guides = gathered("class"), gathered("guide")
    facts: dict[str, Any] = {
        "class": " / ".join(classes),
        "hazards": gathered("hazard"),
        # Of several guides none is picked: the one for an unidentified load applies.
        "guide": guides[0] if len(guides) == 1 else None,
        "isolation_m": max(map(int, gathered("isolation_m")), default=None),
    }
    return Item(
        id=un, text=Text(es=name, en=english), facts={key: value for key, value in facts.items() if value}
    )


def substances_from_csv(data: bytes, title: str, encoding: str | None = None) -> PackFile:
    """The file of the `adr` pack that holds this table. One bad row refuses it all."""
    by_number: dict[str, list[Row]] = {}
    for row in read_table(data, COLUMNS, required=("un", "name"), encoding=encoding):
        numbers = _values(row, "un")
        if not numbers:
            raise TableError(f"line {row.line}: the UN number is missing")
        # A spreadsheet drops the leading zeros of an explosive's number.
        by_number.setdefault(numbers[0].zfill(4), []).append(row)
    if not by_number:
        raise TableError("there is no row under the header")
    items = [_item(un, rows) for un, rows in sorted(by_number.items())]
    return PackFile(
        sources={"imported": "Tabla propia del servicio"},
        lists={IMPORTED: Listing(source="imported", section=title, items=items)},
    )
