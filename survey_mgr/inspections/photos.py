"""Photos of a survey, kept in the register exactly as they were taken."""

import io
import warnings
from pathlib import Path

from db.queries.lookup import find_record
from db.queries.values import from_row
from db.tables.inspections import photos
from forms.inspections.inspection import MAX_PIXELS, Photo
from scheduling.common.errors import FileError, NotFound
from scheduling.common.i18n import _
from scheduling.common.text import one_line
from scheduling.model.advice import Remedy
from survey_mgr import entry
from survey_mgr._shared.files import StrPath, full_path, read_file, replacing
from survey_mgr.inspections.drafts import editing
from survey_mgr.register import Register

MAX_PHOTO_BYTES = 10_000_000
# Phones write MPO, which is a JPEG with further frames.
_MEDIA_TYPES = {"JPEG": "image/jpeg", "MPO": "image/jpeg", "PNG": "image/png", "WEBP": "image/webp"}


def add_photo(
    register: Register, survey: str, item: str, file: StrPath, *, caption: str | None = None
) -> Photo:
    """Keep a JPEG, PNG or WebP file of up to 10 MB with an item."""
    content = read_file(file, MAX_PHOTO_BYTES)
    media_type = _media_type(content, file)
    with editing(register, "inspection.photo", survey) as (change, draft):
        asked = draft.item(item)
        # With a row of its own, the item stays on the list if the list is worked out again.
        draft.save(change, asked, draft.given_for(asked))
        id = change.insert(
            photos,
            vessel_id=draft.row.vessel_id,
            inspection_id=draft.row.id,
            item_id=asked.id,
            name=one_line(full_path(file).name),
            caption=entry.read_text(caption, "caption"),
            media_type=media_type,
            size=len(content),
            content=content,
        )
        return from_row(Photo, find_record(change.connection, photos, id, Remedy.SHOW_SURVEY))


def remove_photo(register: Register, survey: str, photo_id: str) -> None:
    with editing(register, "inspection.photo", survey) as (change, draft):
        row = find_record(change.connection, photos, photo_id, Remedy.SHOW_SURVEY)
        if row.inspection_id != draft.row.id:
            raise NotFound(_("That photo is of another survey. Check both ids."))
        change.delete(photos, row)


def save_photo(register: Register, photo_id: str, file: StrPath) -> Path:
    """Write a photo out as it came in."""
    with register.reading() as connection:
        content = find_record(connection, photos, photo_id, Remedy.SHOW_SURVEY).content
    with replacing(file) as written:
        written.write_bytes(content)
    return full_path(file)


def _media_type(content: bytes, file: StrPath) -> str:
    """Decodes it all, so that a half-copied file is found now and not when a report is printed."""
    from PIL import Image

    too_large = _("{file} has over 65 megapixels. Use a smaller picture.", file=file)
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(content), formats=("JPEG", "PNG", "WEBP")) as image,
        ):
            if image.width * image.height > MAX_PIXELS:
                raise FileError(too_large)
            image.draft(None, (256, 256))
            image.load()
            return _MEDIA_TYPES[image.format or ""]
    except Image.DecompressionBombError:
        raise FileError(too_large) from None
    except (OSError, ValueError, SyntaxError, EOFError) as error:
        message = _(
            "{file} is not a whole JPEG, PNG or WebP picture. Copy it again, or save it as JPEG.",
            file=file,
        )
        raise FileError(message) from error
