"""The report's type: its embedded fonts, and users' text made safe to set in them."""

import unicodedata
from functools import cache
from xml.sax.saxutils import escape

from reportlab.lib.colors import HexColor
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

from fieldapp.exports import fonts

REGULAR, BOLD = "DejaVuSans", "DejaVuSans-Bold"
INK, MUTED, NAVY = HexColor("#14181f"), HexColor("#4b5563"), HexColor("#16325c")
RED, GREEN, RULE, TINT = HexColor("#a30f15"), HexColor("#0b5d33"), HexColor("#c5cbd4"), HexColor("#eef2f7")
# Set from left to right, these scripts would read backwards; and the overrides would hide themselves.
_REORDERING = frozenset({"R", "AL", "LRE", "RLE", "LRO", "RLO", "PDF", "LRI", "RLI", "FSI", "PDI"})

_FACES = (TTFont(REGULAR, fonts.REGULAR), TTFont(BOLD, fonts.BOLD))
for _face in _FACES:
    pdfmetrics.registerFont(_face)


@cache
def _shown(character: str) -> str:
    code = ord(character)
    if character.isspace():
        return character if character in "\n\xa0" else " "
    # ReportLab maps a glyph back to text only within the first plane.
    drawn = code <= 0xFFFF and all(face.face.charToGlyph.get(code) for face in _FACES)
    category = unicodedata.category(character)
    if drawn and category != "Cc" and unicodedata.bidirectional(character) not in _REORDERING:
        return character
    name = f" {unicodedata.name(character, '').lower()}" if category == "So" else ""
    return f"[U+{code:04X}{name}]"


def legible(text: str) -> str:
    """What the fonts cannot draw becomes its code point, with its name if it is a symbol."""
    return "".join(map(_shown, unicodedata.normalize("NFC", text)))


def markup(shown: str) -> str:
    """Legible text, for a paragraph."""
    return escape(shown).replace("\n", "<br/>")


def style(size: float, colour: object = INK, *, bold: bool = False, **more: object) -> ParagraphStyle:
    options = {"fontName": BOLD if bold else REGULAR, "fontSize": size, "leading": size * 1.3, **more}
    return ParagraphStyle("", None, textColor=colour, **options)  # type: ignore[arg-type]
