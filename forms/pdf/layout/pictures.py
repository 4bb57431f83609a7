"""Pictures made fit to keep and to print: upright, in plain colours, and no larger than need be."""

import io
import warnings
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress

from PIL import ExifTags, Image, JpegImagePlugin

from forms.inspections.inspection import MAX_PIXELS

_MEDIA_TYPES = {"JPEG": "image/jpeg", "PNG": "image/png", "WEBP": "image/webp"}
# A JPEG is scaled down as it is decoded, so even a 200-megapixel camera's takes little memory.
_MAX_JPEG_PIXELS = 210_000_000
_COPY_PIXELS = 2000
_PHOTO_PIXELS = 1100
_LOGO_PIXELS = 480
_LOGO_BYTES = 60_000
# By the EXIF orientation.
_TURNS = {
    2: Image.Transpose.FLIP_LEFT_RIGHT,
    3: Image.Transpose.ROTATE_180,
    4: Image.Transpose.FLIP_TOP_BOTTOM,
    5: Image.Transpose.TRANSPOSE,
    6: Image.Transpose.ROTATE_270,
    7: Image.Transpose.TRANSVERSE,
    8: Image.Transpose.ROTATE_90,
}


class UnreadablePicture(Exception):
    """It is no picture, or is damaged."""


class TooManyPixels(UnreadablePicture):
    """Decoding it would take too much memory."""


def photo_to_keep(content: bytes, *, shrink: bool) -> tuple[bytes, str]:
    """Return a photo and its media type: as it is, or as a smaller JPEG without its tags.

    It is decoded whole, so that a half-copied file is found now and not when a report is printed.
    """
    with _opened(content) as image:
        media_type = _MEDIA_TYPES.get(image.format or "")
        if media_type and not shrink and image.width * image.height <= MAX_PIXELS:
            image.draft(None, (256, 256))
            image.load()
            return content, media_type
        # Without its profile, a phone's wide colours look dull.
        profile = image.info.get("icc_profile") if image.mode == "RGB" else None
        return _encoded(_upright_on_white(image, _COPY_PIXELS), "JPEG", profile), "image/jpeg"


def photo_to_print(content: bytes | None) -> bytes | None:
    """Return a photo as a JPEG of printing size, or None if it cannot be read."""
    with suppress(UnreadablePicture), _opened(content or b"") as image:
        return _encoded(_upright_on_white(image, _PHOTO_PIXELS), "JPEG")
    return None


def logo_to_keep(content: bytes) -> bytes | None:
    """Return a logo as a small PNG or JPEG, or None if it cannot be read."""
    with suppress(UnreadablePicture), _opened(content) as image:
        logo = _upright_on_white(image, _LOGO_PIXELS)
        sharp = _encoded(logo, "PNG")
        return sharp if len(sharp) <= _LOGO_BYTES else _encoded(logo, "JPEG")
    return None


@contextmanager
def _opened(content: bytes) -> Iterator[Image.Image]:
    try:
        with warnings.catch_warnings(action="ignore"), closing(_identified(content)) as image:
            most = _MAX_JPEG_PIXELS if image.format == "JPEG" else MAX_PIXELS
            if image.width * image.height > most:
                raise Image.DecompressionBombError
            yield image
    except Image.DecompressionBombError as error:
        raise TooManyPixels from error
    # Decoders raise errors of every class on a damaged file.
    except Exception as error:
        raise UnreadablePicture from error


def _identified(content: bytes) -> Image.Image:
    file = io.BytesIO(content)
    if content.startswith(b"\xff\xd8"):
        # `Image.open` would refuse the largest photos that phones take.
        return JpegImagePlugin.JpegImageFile(file)
    if content[4:8] == b"ftyp":
        import pi_heif  # type: ignore[import-untyped]

        pi_heif.register_heif_opener(thumbnails=False, depth_images=False, aux_images=False)
        return Image.open(file, formats=("HEIF",))
    return Image.open(file, formats=("PNG", "WEBP", "GIF", "BMP"))


def _upright_on_white(image: Image.Image, pixels: int) -> Image.Image:
    image.draft(None, (pixels, pixels))
    image.load()
    turn = _turn(image)
    if image.mode.startswith("I"):
        # Scale 16-bit levels to 8 bits, or the conversion clips them to white.
        image = image.convert("I").point(lambda level: level / 256)
    if image.mode != "RGB" or image.has_transparency_data:
        image = image.convert("RGBA")
    image.thumbnail((pixels, pixels))
    # A new image, which has none of the tags.
    paper = Image.new("RGB", image.size, "white")
    paper.paste(image, mask=image if image.mode == "RGBA" else None)
    return paper if turn is None else paper.transpose(turn)


def _turn(image: Image.Image) -> Image.Transpose | None:
    """Read the orientation alone: `exif_transpose` rewrites every tag, and fails on odd ones."""
    with suppress(Exception):
        return _TURNS.get(image.getexif().get(ExifTags.Base.Orientation, 1))
    return None


def _encoded(image: Image.Image, format: str, profile: bytes | None = None) -> bytes:
    content = io.BytesIO()
    image.save(content, format, quality=85, icc_profile=profile)
    return content.getvalue()
