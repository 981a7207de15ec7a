"""Tables that run over as many pages as they need, whatever their cells hold."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import islice, zip_longest
from typing import Any, NamedTuple

from reportlab.lib.pagesizes import A4
from reportlab.lib.units import mm
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.platypus import Flowable, Paragraph, Table

from fieldapp.exports.report import lettering as ink
from fieldapp.exports.report.blocks import Cell, Row
from fieldapp.exports.report.lettering import legible, markup, style

MARGIN = 17 * mm
WIDTH = A4[0] - 2 * MARGIN
SIZE, _PADDING = 8, 4
_TONES = {
    "plain": style(SIZE),
    "strong": style(SIZE, bold=True),
    "good": style(SIZE, ink.GREEN, bold=True),
    "bad": style(SIZE, ink.RED, bold=True),
    "struck": style(SIZE, ink.MUTED),
}
NOTE = style(7, ink.MUTED)
_HEADING = style(7, ink.NAVY, bold=True)
# A row cannot be split between pages, so a longer text goes on in further rows.
_LINES_A_ROW = 12
# Even an empty row takes 5 points of padding.
_MORE_THAN_A_PAGE = 150
_BLANK_LINES = re.compile(r"\n\s*\n")
PLAIN: list[Any] = [
    ("FONT", (0, 0), (-1, -1), ink.REGULAR, SIZE, _TONES["plain"].leading),
    ("TEXTCOLOR", (0, 0), (-1, -1), ink.INK),
    ("VALIGN", (0, 0), (-1, -1), "TOP"),
    ("LEFTPADDING", (0, 0), (-1, -1), _PADDING),
    ("RIGHTPADDING", (0, 0), (-1, -1), _PADDING),
    ("TOPPADDING", (0, 0), (-1, -1), 2.5),
    ("BOTTOMPADDING", (0, 0), (-1, -1), 2.5),
]


class _Words(Paragraph):
    """Breaks its lines once. A table measures its cells again for each page that it tries."""

    _measured: tuple[float, tuple[float, float]] | None = None

    def wrap(self, availWidth: float, availHeight: float) -> tuple[float, float]:
        if self._measured is None or abs(self._measured[0] - availWidth) > 0.01:
            self._measured = availWidth, super().wrap(availWidth, availHeight)
        return self._measured[1]


def paragraphs(cell: Cell) -> list[Flowable]:
    text = markup(legible(cell.text))
    main = _Words(f"<strike>{text}</strike>" if cell.tone == "struck" else text, _TONES[cell.tone])
    return [main, _Words(markup(legible(cell.note)), NOTE)] if cell.note else [main]


def _portions(text: str, width: float) -> Iterator[str]:
    """Each fills `_LINES_A_ROW` lines or so, and ends between words where it can."""
    a_line, text = max(4, int(width / (SIZE * 0.55))), _BLANK_LINES.sub("\n\n", legible(text).strip())
    while text:
        end = min(len(text), a_line * _LINES_A_ROW)
        if text.count("\n", 0, end) > _LINES_A_ROW:
            end = len("\n".join(text.split("\n", _LINES_A_ROW)[:_LINES_A_ROW])) + 1
        elif end < len(text):
            end = text.rfind(" ", end // 2, end) + 1 or end
        yield text[:end]
        text = text[end:]


def _parts(cell: str | Cell, width: float) -> list[Cell]:
    cell = Cell(cell) if isinstance(cell, str) else cell
    *texts, last = list(_portions(cell.text, width)) or [""]
    note, *notes = list(_portions(cell.note, width)) or [""]
    whole = [Cell(text, tone=cell.tone) for text in texts]
    return [*whole, replace(cell, text=last, note=note), *(Cell("", more) for more in notes)]


def _content(cell: Cell | None, width: float) -> str | list[Flowable]:
    """Most cells are one plain line, which a table sets several times faster than a paragraph."""
    if cell is None:
        return ""
    plain = cell.tone == "plain" and not cell.note and "\n" not in cell.text
    return cell.text if plain and stringWidth(cell.text, ink.REGULAR, SIZE) <= width else paragraphs(cell)


class Line(NamedTuple):
    cells: list[Any]
    goes_on: bool = False


class _LongTable(Flowable):
    """Makes a table of one page's worth of lines at a time. ReportLab's own copies all the rest at each break."""

    def __init__(self, table: Callable[[list[Line]], Table], ready: list[Line], rest: Iterator[Line]) -> None:
        super().__init__()
        self._table, self._ready, self._rest = table, ready, rest

    def wrap(self, aW: float, aH: float) -> tuple[float, float]:
        return WIDTH, A4[1]

    def split(self, aW: float, aH: float) -> list[Flowable]:
        pieces: list[Any] = self._table(self._ready).split(aW, aH)
        if not pieces:
            return []
        left = pieces[1]._nrows - pieces[1].repeatRows
        return [pieces[0], _flowing(self._table, self._ready[-left:], self._rest)]


def _flowing(table: Callable[[list[Line]], Table], ready: list[Line], rest: Iterator[Line]) -> Flowable:
    ready = [*ready, *islice(rest, _MORE_THAN_A_PAGE - len(ready))]
    return table(ready) if len(ready) < _MORE_THAN_A_PAGE else _LongTable(table, ready, rest)


def _lines(rows: Sequence[Row], widths: Sequence[float]) -> Iterator[Line]:
    inner = [width - 2 * _PADDING for width in widths]
    for row in rows:
        columns = [_parts(cell, width) for cell, width in zip(row, inner, strict=True)]
        for number, parts in enumerate(zip_longest(*columns), 1):
            yield Line(list(map(_content, parts, inner)), number < max(map(len, columns)))


def ruled(shares: Sequence[float], rows: Sequence[Row], headings: Sequence[str] = ()) -> Flowable:
    widths = [WIDTH * share / sum(shares) for share in shares]
    head = [Line([_Words(markup(text), _HEADING) for text in headings])] if headings else []
    look = [*PLAIN, ("LINEBELOW", (0, 0), (-1, -1), 0.4, ink.RULE)]
    look.append(("BACKGROUND", (0, 0), (-1, 0) if headings else (0, -1), ink.TINT))

    def table(lines: list[Line]) -> Table:
        lines = head + lines
        unruled = [
            ("LINEBELOW", (0, n), (-1, n), 0.6, "white") for n, line in enumerate(lines) if line.goes_on
        ]
        return Table(
            [line.cells for line in lines],
            widths,
            style=look + unruled,
            repeatRows=len(head),
            spaceAfter=6,
            longTableOptimize=1,
        )

    return _flowing(table, [], _lines(rows, widths))
