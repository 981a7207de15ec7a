"""Turn an uploaded photo into one that any browser shows: upright, JPEG, and without its metadata."""

import warnings
from io import BytesIO
from typing import TYPE_CHECKING

# The decoders take 11 MiB, so a server loads them with its first photo.
if TYPE_CHECKING:
    from PIL.Image import Image as Picture

MAX_BYTES = 25 * 1024 * 1024
MAX_PIXELS = 64_000_000
SHOWN_EDGE = 2560
# Only these decoders ever see an upload.
_FORMATS = ("JPEG", "PNG", "WEBP", "HEIF")


class NotAnImage(ValueError):
    """The bytes are no whole picture in a format that we take."""


class TooManyPixels(ValueError):
    """The picture would take too much memory to decode."""


def _open(original: bytes) -> "Picture":
    """Read the header alone, so that a picture is measured before it is decoded."""
    from PIL import Image
    from pillow_heif import register_heif_opener

    register_heif_opener()
    limit = f"the limit is {MAX_PIXELS // 1_000_000} megapixels"
    try:
        with warnings.catch_warnings(action="ignore", category=Image.DecompressionBombWarning):
            image = Image.open(BytesIO(original), formats=_FORMATS)
    except Image.DecompressionBombError as error:
        raise TooManyPixels(f"The photo has too many pixels: {limit}.") from error
    if image.width * image.height > MAX_PIXELS:
        raise TooManyPixels(f"The photo is {image.width} × {image.height} pixels: {limit}.")
    return image


def _is_cut_short(heif: bytes) -> bool:
    """The decoder fills in what a HEIF file lacks, so its boxes are measured (ISO/IEC 14496-12 §4.2)."""
    start = 0
    while start + 8 <= len(heif):
        size = int.from_bytes(heif[start : start + 4])
        if size == 1:
            size = int.from_bytes(heif[start + 8 : start + 16])
        if heif[start + 4 : start + 8] == b"mdat" and start + size > len(heif):
            return True
        start += size if size >= 8 else len(heif)
    return False


def _on_white(image: "Picture") -> "Picture":
    from PIL import Image

    if image.mode == "I;16":
        image = image.point(lambda value: value / 256)
    if not image.has_transparency_data:
        return image.convert("RGB")
    return Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA")).convert("RGB")


def media_type(original: bytes) -> str:
    """Of a photo that `for_display` has accepted."""
    kind = _open(original).format
    return {"HEIF": "image/heic", "PNG": "image/png", "WEBP": "image/webp"}.get(kind or "", "image/jpeg")


def for_display(original: bytes, edge: int = SHOWN_EDGE) -> bytes:
    """A JPEG whose longer side is `edge` at most. It keeps the colour profile and nothing else."""
    from PIL import ImageOps

    try:
        image = _open(original)
        if image.format == "HEIF" and _is_cut_short(original):
            raise EOFError
        profile = image.info.get("icc_profile") if image.mode in ("RGB", "RGBA") else None
        image.thumbnail((edge, edge), reducing_gap=1.5)
        shown = _on_white(ImageOps.exif_transpose(image))
    except TooManyPixels:
        raise
    except (OSError, ValueError, SyntaxError, EOFError, RuntimeError) as error:
        raise NotAnImage("The file is not a whole JPEG, PNG, WebP or HEIC image.") from error
    shown.info.clear()
    jpeg = BytesIO()
    shown.save(jpeg, "JPEG", quality=85, icc_profile=profile)
    return jpeg.getvalue()
