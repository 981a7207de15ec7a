"""The font of every picture and document. It ships with the package, so that output is the same everywhere.

DejaVu Sans covers Latin, Greek, Cyrillic and many symbols. It has no CJK, and only the commonest emoji.
"""

from functools import cache
from pathlib import Path

from PIL import ImageFont

REGULAR = Path(__file__).with_name("DejaVuSans.ttf")
BOLD = Path(__file__).with_name("DejaVuSans-Bold.ttf")


@cache
def font(size: int, *, bold: bool = False) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(BOLD if bold else REGULAR, size)
