"""Photos made for the tests. Upright, each is a portrait whose top left quarter is red."""

import random
from io import BytesIO

from PIL import Image
from pillow_heif import register_heif_opener

register_heif_opener()

# How a camera stores an upright picture under each EXIF orientation (CIPA DC-008).
_T = Image.Transpose
_STORED = {
    2: _T.FLIP_LEFT_RIGHT, 3: _T.ROTATE_180, 4: _T.FLIP_TOP_BOTTOM, 5: _T.TRANSPOSE,
    6: _T.ROTATE_90, 7: _T.TRANSVERSE, 8: _T.ROTATE_270,
}  # fmt: skip


def encoded(image, format, **options):
    file = BytesIO()
    image.save(file, format, **options)
    return file.getvalue()


def portrait(format="JPEG", orientation=1):
    image = Image.new("RGB", (120, 180), "steelblue")
    image.paste("red", (0, 0, 60, 90))
    exif = Image.Exif()
    exif.update({0x0112: orientation, 0x010F: "Camera maker"})
    stored = image.transpose(_STORED[orientation]) if orientation in _STORED else image
    return encoded(stored, format, exif=exif.tobytes())


def noise(side):
    """A PNG of about three bytes a pixel."""
    return encoded(Image.frombytes("RGB", (side, side), random.Random(1).randbytes(3 * side * side)), "PNG")


def is_upright(content):
    image = Image.open(BytesIO(content)).convert("RGB")
    red, _, blue = image.getpixel((image.width // 4, image.height // 4))
    return image.height > image.width and red > 200 and blue < 60
