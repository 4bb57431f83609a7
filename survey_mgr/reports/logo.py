"""The office's logo, kept in the register so that every computer prints the same letterhead."""

import json
from base64 import b64decode, b64encode

from sqlalchemy import Connection, select

from db.tables.register import settings
from forms.pdf.layout.pictures import logo_to_keep
from scheduling.common.errors import FileError
from scheduling.common.i18n import _
from survey_mgr._shared.files import StrPath, read_file
from survey_mgr.register import Register

_ID = "logo"
_MAX_FILE_BYTES = 10_000_000


def set_logo(register: Register, file: StrPath) -> None:
    """Keep a small copy of a picture as the letterhead's logo.

    Args:
        register: The open register.
        file: A picture of up to 10 MB.

    Raises:
        FileError: The file cannot be read, is too large or is no picture.
    """
    logo = logo_to_keep(read_file(file, _MAX_FILE_BYTES))
    if logo is None:
        message = _(
            "{file} is not a whole picture of up to 65 megapixels. Save the logo as PNG or JPEG.",
            file=file,
        )
        raise FileError(message)
    with register.writing("settings.logo") as change:
        change.put(settings, _ID, value=json.dumps(b64encode(logo).decode("ascii")))


def clear_logo(register: Register) -> None:
    """Remove the letterhead's logo, if there is one.

    Args:
        register: The open register.
    """
    with register.writing("settings.logo") as change:
        if row := change.get(settings, _ID):
            change.update(settings, row, value="null")


def get_logo(register: Register) -> bytes | None:
    """Read the letterhead's logo.

    Args:
        register: The open register.

    Returns:
        The PNG or JPEG as it is printed, or None.
    """
    with register.reading() as connection:
        return load_logo(connection)


def load_logo(connection: Connection) -> bytes | None:
    stored = connection.scalar(select(settings.c.value).where(settings.c.id == _ID))
    encoded = stored and json.loads(stored)
    return b64decode(encoded) if encoded else None
