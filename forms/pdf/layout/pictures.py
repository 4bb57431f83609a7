"""Pictures made fit to print: upright, in plain colours, and no larger than they need be."""

import io
import warnings

from PIL import Image, ImageOps

from forms.inspections.inspection import MAX_PIXELS

_FORMATS = ("JPEG", "PNG", "WEBP", "GIF", "BMP")
_PHOTO_PIXELS = 1100
_LOGO_PIXELS = 480
_LOGO_BYTES = 60_000


def photo_to_print(content: bytes | None) -> bytes | None:
    """Return a photo as a JPEG of printing size, or None if it cannot be read."""
    image = _upright_on_white(content or b"", _PHOTO_PIXELS)
    return _encoded(image, "JPEG") if image else None


def logo_to_keep(content: bytes) -> bytes | None:
    """Return a logo as a small PNG or JPEG, or None if it cannot be read."""
    image = _upright_on_white(content, _LOGO_PIXELS)
    if image is None:
        return None
    sharp = _encoded(image, "PNG")
    return sharp if len(sharp) <= _LOGO_BYTES else _encoded(image, "JPEG")


def _upright_on_white(content: bytes, pixels: int) -> Image.Image | None:
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(content), formats=_FORMATS) as opened,
        ):
            if opened.width * opened.height > MAX_PIXELS:
                return None
            opened.draft(None, (pixels, pixels))
            image = ImageOps.exif_transpose(opened)
            if image.mode.startswith("I"):
                # Scale 16-bit levels to 8 bits, or the conversion clips them to white.
                image = image.convert("I").point(lambda level: level / 256)
            image = image.convert("RGBA")
    except (OSError, ValueError, SyntaxError, EOFError, Image.DecompressionBombError):
        return None
    image.thumbnail((pixels, pixels))
    paper = Image.new("RGB", image.size, "white")
    paper.paste(image, mask=image)
    return paper


def _encoded(image: Image.Image, format: str) -> bytes:
    content = io.BytesIO()
    image.save(content, format, quality=85)
    return content.getvalue()
