"""Read tables from an xlsx workbook, as its cells appear on screen."""

import csv
import io
import math
import re
import warnings
import zipfile
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from datetime import date, time, timedelta
from typing import TYPE_CHECKING

from fieldapp.spreadsheets import NoHeader, Row, TableError, read_table

if TYPE_CHECKING:
    from openpyxl import Workbook
    from openpyxl.worksheet.worksheet import Worksheet

_LARGEST_UNPACKED = 20 * 1024 * 1024
_MOST_ROWS = 20_000
_MOST_COLUMNS = 64
# Each takes about 300 bytes in memory, twice over, even if it is empty.
_MOST_CELLS = 300_000
_CELLS = re.compile(rb"""<(?:\w+:)?(?:c[\s/>]|(?:mergeCell|hyperlink)\s[^<>]*?\bref=["']([^"'<>]*))""")
_NO_VALUE = "#N/A"
_ERRORS = re.compile(r"#(N/[AD]|[¡¿]?[A-Z/0]+[!?])")
_DATE = "#DATE!"


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def _fits(archive: zipfile.ZipFile) -> bool:
    """openpyxl makes an object for each cell, those of a merged range included, so they are counted first."""
    from openpyxl.worksheet.cell_range import CellRange

    if sum(part.file_size for part in archive.infolist()) > _LARGEST_UNPACKED:
        return False
    found = (each[1] for part in archive.infolist() for each in _CELLS.finditer(archive.read(part)))
    cells = sum(math.prod(CellRange(span.decode()).size.values()) if span else 1 for span in found)
    return cells <= _MOST_CELLS


def _open(data: bytes, *, values: bool) -> "Workbook":
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            fits = _fits(archive)
        if fits:
            with warnings.catch_warnings(action="ignore"):
                return openpyxl.load_workbook(io.BytesIO(data), data_only=values, keep_links=False)
    # openpyxl lets through whatever its zip and XML readers raise.
    except Exception as error:
        raise TableError(
            "this is not a readable xlsx workbook (it may be xls, ods, damaged or locked with a password): "
            "save it as xlsx or as «CSV UTF-8»"
        ) from error
    raise TableError("the workbook is too large: copy the table into a new one")


def _shown(value: object, number_format: str) -> str:
    if isinstance(value, date | time | timedelta):
        return _DATE
    if isinstance(value, int | float) and not isinstance(value, bool) and float(value).is_integer():
        # The format 000 shows 7 as 007.
        return str(int(value)).zfill(len(number_format) if re.fullmatch("0+", number_format) else 0)
    return "" if value is None else " ".join(str(value).split())


def _as_csv(sheet: "Worksheet", formulas: "Worksheet") -> bytes:
    if sheet.max_row > _MOST_ROWS:
        raise TableError(f"it runs past row {_MOST_ROWS}: delete the rows below the table")
    columns = min(sheet.max_column, _MOST_COLUMNS)
    if sheet.max_row * columns > _MOST_CELLS:
        raise TableError(f"it spans more than {_MOST_CELLS} cells: copy the table into a new workbook")
    rows = sheet.iter_rows(min_row=1, min_col=1, max_col=columns)
    grid = [[_shown(cell.value, cell.number_format) for cell in row] for row in rows]
    for y, row in enumerate(grid):
        for x, text in enumerate(row):
            # A formula that gave an empty text has the type "str"; one that was never calculated has none.
            if not text and formulas.cell(y + 1, x + 1).data_type == "f":
                row[x] = _NO_VALUE if sheet.cell(y + 1, x + 1).data_type == "n" else ""
    # A cell merged down a column, such as a station's name, belongs to each of its rows.
    for merged in sheet.merged_cells.ranges:
        if merged.min_col <= _MOST_COLUMNS:
            for row in grid[merged.min_row : merged.max_row]:
                row[merged.min_col - 1] = grid[merged.min_row - 1][merged.min_col - 1]
    text_file = io.StringIO()
    csv.writer(text_file, delimiter=";").writerows(grid)
    return text_file.getvalue().encode()


def _check_cells(rows: list[Row]) -> list[Row]:
    for line, cells in rows:
        for column, text in cells.items():
            if text == _DATE:
                raise TableError(
                    f"line {line}: `{column}` has become a date. Format it as text and retype it"
                )
            if _ERRORS.fullmatch(text):
                raise TableError(f"line {line}: `{column}` is a formula with no value. Type the value")
    return rows


def read_workbook(
    data: bytes, columns: Mapping[str, Sequence[str]], required: Collection[str]
) -> dict[str, list[Row]]:
    """As `read_table`, for each visible sheet that has the header, by the sheet's name."""
    values, formulas = _open(data, values=True), _open(data, values=False)
    tables: dict[str, list[Row]] = {}
    for sheet in values.worksheets:
        if sheet.sheet_state != "visible":
            continue
        try:
            with suppress(NoHeader):
                rows = read_table(_as_csv(sheet, formulas[sheet.title]), columns, required)
                tables[sheet.title] = _check_cells(rows)
        except TableError as error:
            raise TableError(f"sheet «{sheet.title}», {error}") from error
    if not tables:
        raise NoHeader(
            f"no sheet has a header row with the columns {', '.join(map('`{}`'.format, required))}"
        )
    return tables
