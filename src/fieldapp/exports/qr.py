"""QR codes, always dark on white and with their quiet zone, whatever the theme around them."""

import io
from typing import Any

import qrcode

MAX_BYTES = 2000
_QUIET_ZONE = 4
_BLACK_ON_WHITE, _RESET = "\x1b[38;5;16;48;5;231m", "\x1b[0m"
_HALF_BLOCKS = " ▄▀█"


def _code(text: str) -> "qrcode.QRCode[Any]":
    code = qrcode.QRCode(error_correction=qrcode.ERROR_CORRECT_M, border=_QUIET_ZONE, box_size=12)
    code.add_data(text)
    code.make()
    return code


def qr_png(text: str) -> bytes:
    picture = io.BytesIO()
    _code(text).make_image().save(picture)
    return picture.getvalue()


def qr_text(text: str, *, colour: bool) -> str:
    """Two rows of modules to a line. Without `colour` it is drawn for light text on a dark terminal."""
    rows = _code(text).get_matrix()
    rows.append([False] * len(rows))
    blocks = _HALF_BLOCKS if colour else _HALF_BLOCKS[::-1]
    lines = [
        "".join(blocks[2 * bool(top) + bool(bottom)] for top, bottom in zip(upper, lower, strict=True))
        for upper, lower in zip(rows[::2], rows[1::2], strict=True)
    ]
    return "\n".join(f"{_BLACK_ON_WHITE}{line}{_RESET}" if colour else line for line in lines)
