"""Photos of a survey, kept in the register as they were taken or as a smaller copy."""

from pathlib import Path

from db.queries.lookup import find_record
from db.queries.values import from_row
from db.tables.inspections import photos
from forms.inspections.inspection import Photo
from scheduling.common.errors import FileError, NotFound
from scheduling.common.i18n import _
from scheduling.common.text import one_line
from scheduling.model.advice import Remedy
from survey_mgr import entry
from survey_mgr._shared.files import StrPath, full_path, read_file, replacing
from survey_mgr._shared.lazy_modules import LOADING
from survey_mgr._shared.stored_settings import load_settings
from survey_mgr.inspections.drafts import editing
from survey_mgr.register import Register

MAX_PHOTO_BYTES = 100_000_000
_MOST_BYTES_KEPT = 10_000_000


def add_photo(
    register: Register, survey: str, item: str, file: StrPath, *, caption: str | None = None
) -> Photo:
    """Keep a picture with an item of a draft.

    A HEIC picture, or one over 10 MB or 65 megapixels, is kept as a JPEG of 2,000 pixels, upright
    and without its location. The `shrink_photos` setting does that to every one.

    Args:
        register: The open register.
        survey: The draft's id, or its vessel's registration.
        item: The item's id.
        file: A JPEG, HEIC, PNG or WebP file of up to 100 MB.
        caption: What it shows.

    Returns:
        The photo's id and details.

    Raises:
        FileError: The file cannot be read, is too large, or is not a whole picture.
        InvalidInput: The caption is too long.
        NotFound: There is no such draft or item.
        Refused: The survey is signed or suspended.
    """
    with register.reading() as connection:
        shrink = load_settings(connection).shrink_photos
    content, media_type = _read_photo(file, shrink)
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
    """Write a photo to a file, exactly as it is kept.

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


def _read_photo(file: StrPath, shrink: bool) -> tuple[bytes, str]:
    with LOADING:
        from forms.pdf.layout.pictures import TooManyPixels, UnreadablePicture, photo_to_keep

    content = read_file(file, MAX_PHOTO_BYTES)
    try:
        return photo_to_keep(content, shrink=shrink or len(content) > _MOST_BYTES_KEPT)
    except TooManyPixels:
        message = _("{file} has over 65 megapixels. Use a smaller picture.", file=file)
        raise FileError(message) from None
    except UnreadablePicture as error:
        message = _(
            "{file} is not a whole JPEG, HEIC, PNG or WebP picture. Copy it again, or save it as "
            "JPEG.",
            file=file,
        )
        raise FileError(message) from error
