"""Read a table from CSV as spreadsheets really save it, Spanish Excel first of all."""

import codecs
import csv
import io
import re
import unicodedata
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
# What the accents of a DOS or Mac file turn into when read as Windows-1252.
_WRONG_CODE_PAGE = re.compile(r"[‚ƒ„†‡ˆ‰Š‹ŒŽ˜š›žŸ¢£¤¥]|[a-z][¡–—’][a-z]{1,2}\b|Ã[¡-¿]")
_DELIMITERS = ";,\t|"
_HEADER_WITHIN_ROWS = 30


class TableError(ValueError):
    """The file cannot be read as the table. The message names the line and the cause."""


class NoHeader(TableError):
    """No row has the required columns."""


class Row(NamedTuple):
    line: int
    cells: dict[str, str]
    """By column, trimmed. A column that the file lacks is empty."""


def _decode(data: bytes, encoding: str | None) -> str:
    if data.startswith(_WORKBOOKS):
        raise TableError("this is a workbook, not CSV: save it as «CSV UTF-8»")
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), encoding)
    if encoding is None and b"\0" in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    try:
        return data.decode(encoding or "utf-8")
    except LookupError as error:
        raise TableError(f"there is no encoding called {encoding!r}") from error
    except ValueError as error:
        if encoding:
            raise TableError(f"the file is not valid {encoding}: {error}") from error
    text = data.decode("cp1252", errors="replace")
    if odd := _WRONG_CODE_PAGE.search(text) or re.search("\ufffd", text):
        line = text.count("\n", 0, odd.start()) + 1
        raise TableError(
            f"line {line} is neither UTF-8 nor Windows-1252 text: save the file as «CSV UTF-8», "
            "or give its encoding, such as cp850 or mac-roman"
        )
    return text


def _key(heading: str) -> str:
    """A heading without case, accents or punctuation: «Nº ONU» and «n_onu» are the same."""
    return re.sub(r"[^a-z0-9]", "", unicodedata.normalize("NFD", heading.lower()))


def _records(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for record in reader:
            if any(cells := [" ".join(cell.split()) for cell in record]):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise TableError(f"line {line}: {error}") from error


def _rows(
    records: Iterator[tuple[int, list[str]]],
    header: list[str],
    names: list[str | None],
    blank: dict[str, str],
) -> Iterator[Row]:
    if twice := next((name for name in names if name and names.count(name) > 1), None):
        raise TableError(f"two columns of the header both mean `{twice}`: remove one")
    for line, cells in records:
        if any(cells[len(header) :]):
            raise TableError(
                f"line {line} has more cells than the header: quote any text that holds the separator"
            )
        if cells != header:
            yield Row(line, blank | {name: cell for name, cell in zip(names, cells, strict=False) if name})


def read_table(
    data: bytes, columns: Mapping[str, Sequence[str]], required: Collection[str], encoding: str | None = None
) -> list[Row]:
    """The rows under the header. `columns` gives, for each column's name, the other headings that mean it.

    The header is the first row that has every `required` column, and it decides the separator.
    """
    text = re.sub("[\ufeff\u200b\x1a]", "", unicodedata.normalize("NFC", _decode(data, encoding)))
    if re.search("[\0\ud800-\udfff]", text):
        raise TableError("the file is not text")
    meanings = {_key(heading): name for name, others in columns.items() for heading in (name, *others)}
    for delimiter in _DELIMITERS:
        records = _records(text, delimiter)
        for _, (_, header) in zip(range(_HEADER_WITHIN_ROWS), records, strict=False):
            names = [meanings.get(_key(heading)) for heading in header]
            if set(required) <= set(names):
                if text.count('"') % 2 and re.search(
                    rf'(?:^|{re.escape(delimiter)})"[^"]*\n[^"]*\Z', text, re.M
                ):
                    raise TableError("a quotation mark is opened and never closed")
                return list(_rows(records, header, names, dict.fromkeys(columns, "")))
    wanted = " and ".join(f"`{name}` (or {', '.join(columns[name][:2])})" for name in required)
    raise NoHeader(f"no header row has the columns {wanted}")
