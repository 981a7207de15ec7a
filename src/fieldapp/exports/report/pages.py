"""Set a report on A4 pages."""

from collections.abc import Iterator
from io import BytesIO
from typing import Any

from reportlab import rl_config
from reportlab.lib.pagesizes import A4
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import (
    BaseDocTemplate,
    CondPageBreak,
    Flowable,
    Frame,
    KeepTogether,
    PageTemplate,
    Paragraph,
)

from fieldapp.exports.report import blocks, figures
from fieldapp.exports.report import lettering as ink
from fieldapp.exports.report.blocks import Block, Report, Section
from fieldapp.exports.report.lettering import legible, markup, style
from fieldapp.exports.report.tables import MARGIN, WIDTH, ruled

_TOP, _BOTTOM = 21 * mm, 19 * mm
_HEIGHT = A4[1] - _TOP - _BOTTOM
_REMARK = style(8, ink.MUTED, spaceAfter=5)
_SUBHEADING = style(8.5, bold=True, spaceBefore=4, spaceAfter=3)
# Binary streams are a fifth smaller, and need no encoding in Python.
rl_config.useA85 = 0


class _Heading(Paragraph):
    """A section's title, which is also a bookmark."""

    def __init__(self, text: str) -> None:
        super().__init__(markup(text), style(11, ink.NAVY, bold=True, spaceBefore=11, spaceAfter=6))
        self._title = text

    def draw(self) -> None:
        super().draw()
        self.canv.setStrokeColor(ink.NAVY)
        self.canv.line(0, -2, WIDTH, -2)
        self.canv.bookmarkHorizontal(self._title, 0, self.height)
        self.canv.addOutlineEntry(self._title, self._title)


def _flowables(block: Block) -> Iterator[Flowable]:
    match block:
        case blocks.Table(columns, rows, title) if rows:
            if title:
                yield from (CondPageBreak(24 * mm), Paragraph(markup(legible(title)), _SUBHEADING))
            yield ruled(list(columns.values()), rows, list(columns))
        case blocks.Facts(pairs):
            if known := [(label, value) for label, value in pairs if value]:
                yield ruled((1, 3), known)
        case blocks.Remark(text):
            yield Paragraph(markup(legible(text)), _REMARK)
        case blocks.Drawing(png):
            yield figures.picture(png, WIDTH, _HEIGHT - 30 * mm)
        case blocks.Gallery(photos):
            yield from figures.gallery(photos)
        case blocks.Seal():
            yield figures.seal(block)
        case blocks.Signatures():
            yield figures.signatures(block)


def _section(number: int, section: Section) -> list[Flowable]:
    body = [flowable for block in section.blocks for flowable in _flowables(block)]
    if not body and not section.otherwise:
        return []
    heading = _Heading(f"{number}. {section.title}")
    if section.on_one_page or not body:
        return [KeepTogether([heading, *(body or [Paragraph(markup(section.otherwise), _REMARK)])])]
    # A title stays with a picture, or with room for a table's first rows.
    if isinstance(section.blocks[0], blocks.Drawing | blocks.Gallery):
        return [KeepTogether([heading, body[0]]), *body[1:]]
    return [CondPageBreak(38 * mm), heading, *body]


def _story(report: Report) -> list[Flowable]:
    story: list[Flowable] = [
        Paragraph(markup(report.title), style(19, ink.NAVY, bold=True, spaceAfter=2)),
        Paragraph(markup(legible(" · ".join(filter(None, (report.subject, report.place))))), style(11.5)),
        figures.key_figures(report.figures),
    ]
    number = 1
    for section in report.sections:
        if flowables := _section(number, section):
            story += flowables
            number += 1
    return story


def _margins(canvas: Canvas, report: Report) -> None:
    head, foot, right = A4[1] - 13 * mm, 11 * mm, MARGIN + WIDTH
    canvas.saveState()
    if report.drill:
        canvas.setFillColor(ink.RED)
        canvas.rect(0, A4[1] - 16 * mm, A4[0], 10 * mm, stroke=0, fill=1)
        canvas.setFillColor("white")
        canvas.setFont(ink.BOLD, 11)
        canvas.drawCentredString(A4[0] / 2, head + 1.5, report.drill)
    canvas.setFillColor(ink.MUTED)
    canvas.setFont(ink.REGULAR, 7)
    if not report.drill and canvas.getPageNumber() > 1:
        canvas.drawString(MARGIN, head, report.title)
        canvas.drawRightString(right, head, report.subject)
    canvas.drawString(MARGIN, foot, report.status)
    canvas.drawString(MARGIN, foot - 9, report.reference)
    canvas.setStrokeColor(ink.RULE)
    canvas.line(MARGIN, foot + 10, right, foot + 10)
    canvas.restoreState()
    canvas.doForm(f"folio{canvas.getPageNumber()}")


def typeset(report: Report) -> bytes:
    class Numbered(Canvas):
        """Each page's number is a form, which can be filled in once the total is known."""

        def save(self) -> None:
            pages = self.getPageNumber() - 1
            for page in range(1, pages + 1):
                self.beginForm(f"folio{page}")
                self.setFont(ink.BOLD, 7.5)
                self.drawRightString(MARGIN + WIDTH, 11 * mm, report.folio.format(page=page, pages=pages))
                self.endForm()
            super().save()

    def decorate(canvas: Canvas, _: Any) -> None:
        _margins(canvas, report)

    file = BytesIO()
    document = BaseDocTemplate(
        file,
        pagesize=A4,
        pageTemplates=[PageTemplate("page", [Frame(MARGIN, _BOTTOM, WIDTH, _HEIGHT, 0, 0, 0, 0)], decorate)],
        title=" · ".join(filter(None, (report.drill, report.title))),
        subject=report.subject,
        author="",
        creator="fieldapp",
        lang=report.language,
        initialFontName=ink.REGULAR,
    )
    document.build(_story(report), canvasmaker=Numbered)
    return file.getvalue()
