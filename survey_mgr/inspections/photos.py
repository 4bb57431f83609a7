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
    """Keep a picture with an item of a draft.

    Args:
        register: The open register.
        survey: The draft's id, or its vessel's registration.
        item: The item's id.
        file: A JPEG, PNG or WebP file of up to 10 MB and 65 megapixels.
        caption: What it shows.

    Returns:
        The photo's id and details.

    Raises:
        FileError: The file cannot be read, is too large, or is not a whole picture.
        InvalidInput: The caption is too long.
        NotFound: There is no such draft or item.
        Refused: The survey is signed or suspended.
    """
    content = read_file(file, MAX_PHOTO_BYTES)
    media_type = _media_type(content, file)
    with editing(register, "inspection.photo", survey) as (change, draft):
        asked = draft.item(item)
        # An item with an answer row stays on the checklist when the particulars change.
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
    """Take a photo out of a draft.

    Args:
        register: The open register.
        survey: The draft's id, or its vessel's registration.
        photo_id: The photo's id, whole or short.

    Raises:
        NotFound: There is no such draft, or it has no such photo.
        Refused: The survey is signed or suspended.
    """
    with editing(register, "inspection.photo", survey) as (change, draft):
        row = find_record(change.connection, photos, photo_id, Remedy.SHOW_SURVEY)
        if row.inspection_id != draft.row.id:
            raise NotFound(_("That photo is of another survey. Check both ids."))
        change.delete(photos, row)


def save_photo(register: Register, photo_id: str, file: StrPath) -> Path:
    """Write a photo to a file, exactly as it was added.

    Args:
        register: The open register.
        photo_id: The photo's id, whole or short.
        file: Where to write it.

    Returns:
        The file's full path.

    Raises:
        FileError: The file cannot be written.
        NotFound: No photo has that id.
    """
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
