"""The parts of a report that are not running tables: pictures, the seal and the boxes to sign in."""

from collections.abc import Iterator, Sequence
from io import BytesIO
from typing import Any

from PIL import Image as Picture
from reportlab.graphics.barcode.qr import QrCode
from reportlab.lib.units import mm
from reportlab.platypus import Flowable, Image, Paragraph, Spacer, Table

from fieldapp.exports.report import lettering as ink
from fieldapp.exports.report.blocks import Cell, Photo, Seal, Signatures
from fieldapp.exports.report.lettering import legible, markup, style
from fieldapp.exports.report.tables import NOTE, PLAIN, WIDTH, paragraphs

_PHOTO_HEIGHT, _QR_SIDE = 64 * mm, 30 * mm


def picture(content: bytes, width: float, height: float) -> Image:
    """As large as fits, in its own proportions."""
    wide, high = Picture.open(BytesIO(content)).size
    scale = min(width / wide, height / high)
    return Image(BytesIO(content), wide * scale, high * scale, hAlign="LEFT")


def gallery(photos: Sequence[Photo]) -> Iterator[Flowable]:
    absent = style(8, ink.MUTED, alignment=1)
    for start in range(0, len(photos), 2):
        pair = photos[start : start + 2]
        pictures = [
            picture(photo.jpeg, WIDTH / 2 - 8, _PHOTO_HEIGHT)
            if photo.jpeg
            else Paragraph(markup(photo.absence), absent)
            for photo in pair
        ]
        look: list[Any] = [*PLAIN, ("NOSPLIT", (0, 0), (-1, -1)), ("BACKGROUND", (0, 0), (-1, 0), ink.TINT)]
        look += [("ALIGN", (0, 0), (-1, 0), "CENTER"), ("VALIGN", (0, 0), (-1, 0), "MIDDLE")]
        rows: list[list[Any]] = [pictures, [paragraphs(photo.caption) for photo in pair]]
        yield Table(rows, [WIDTH / 2] * len(pair), style=look, hAlign="LEFT", spaceAfter=6)


def key_figures(figures: Sequence[Cell]) -> Table:
    large = style(13, ink.NAVY, bold=True)
    cells = [[Paragraph(markup(each.note), NOTE), Paragraph(markup(each.text), large)] for each in figures]
    look = [*PLAIN, ("BACKGROUND", (0, 0), (-1, -1), ink.TINT), ("LINEAFTER", (0, 0), (-2, 0), 3, "white")]
    look += [(f"{side}PADDING", (0, 0), (-1, -1), 7) for side in ("LEFT", "TOP", "BOTTOM")]
    return Table([cells], [WIDTH / len(cells)] * len(cells), style=look, spaceBefore=8)


def seal(it: Seal) -> Table:
    code = QrCode(it.hash, qrLevel="M", width=_QR_SIDE, height=_QR_SIDE)
    words = [*paragraphs(it.caption), Spacer(0, 4), Paragraph(it.hash, style(8.5, bold=True))]
    look = [*PLAIN, ("VALIGN", (0, 0), (-1, -1), "MIDDLE")]
    return Table([[code, words]], [_QR_SIDE + 8, WIDTH - _QR_SIDE - 8], style=look, spaceAfter=4)


def signatures(it: Signatures) -> Table:
    rows = [[Paragraph(markup(legible(signer)), style(8, ink.NAVY, bold=True)) for signer in it.signers]]
    rows += ([Paragraph(markup(blank), NOTE) for _ in it.signers] for blank in it.blanks)
    heights: list[Any] = [None, *[9 * mm] * (len(it.blanks) - 1), 24 * mm]
    look = [*PLAIN, ("GRID", (0, 0), (-1, -1), 0.5, ink.RULE), ("BACKGROUND", (0, 0), (-1, 0), ink.TINT)]
    return Table(rows, [WIDTH / len(it.signers)] * len(it.signers), heights, style=look, spaceBefore=6)
