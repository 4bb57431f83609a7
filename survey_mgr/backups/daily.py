"""The daily backup, beside the register and in this computer's second folder."""

import os
import shutil
import time
from contextlib import suppress
from pathlib import Path
from zlib import crc32

from db.backup.snapshots import take_snapshot_aside, verify_snapshot
from db.engine.failures import Damaged
from db.engine.location import file_location
from db.queries.meta import REGISTER_ID, get_meta
from db.restore.kept_field_files import drop_old_field_files
from scheduling.common.errors import FileError
from scheduling.common.i18n import _
from scheduling.common.temporary_files import clear_abandoned
from survey_mgr import preferences
from survey_mgr._shared.files import replacing
from survey_mgr.backups.backup_files import (
    Backup,
    backups_folder,
    described,
)
from survey_mgr.register import Register
from survey_mgr.settings import get_settings

_DAILY = "daily-[0-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9].db"
_DAY_SECONDS = 24 * 3600


def daily_backup(register: Register) -> Backup | None:
    """Take today's backup, and delete the daily ones beyond the `backups_kept` setting.

    It gives way to anyone who writes meanwhile.

    Args:
        register: The open register.

    Returns:
        The new backup. None if today's is already there, or nothing has been saved yet.

    Raises:
        FileError: The backups folder cannot be written.
    """
    folder = backups_folder(register)
    if not (file := _still_to_take(register, folder)):
        return None
    with suppress(OSError):  # Writing the backup gives the reason.
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    _take(register, file)
    _drop_older(register, file)
    _drop_unlocked_drafts(folder)
    drop_old_field_files(register.database.location)
    return described(file)


def second_backup(register: Register) -> Backup | None:
    """Put today's backup in this computer's second folder too, and keep as many there.

    Args:
        register: The open register.

    Returns:
        The new backup. None if no second folder is set, today's is already there, or nothing has
        been saved yet.

    Raises:
        FileError: The second folder's disk is not connected, or cannot be written.
    """
    chosen = preferences.second_folder()
    if chosen is None or not register.database.exists():
        return None
    # Never made here: its absence is what tells a missing disk, or another one in its place.
    ours = chosen / preferences.SECOND_FOLDER_NAME
    if not os.path.isdir(ours):  # noqa: PTH112 (this one never raises)
        raise FileError(
            _(
                "No second backup was made, as {folder} is not there. Connect its disk. For a "
                "new disk, choose the second folder again.",
                folder=ours,
            )
        )
    folder = ours / _own_name(register)
    clear_abandoned(folder)
    if not (file := _still_to_take(register, folder)):
        return None
    with suppress(OSError):  # Writing the backup gives the reason.
        folder.mkdir(mode=0o700, exist_ok=True)
    first = backups_folder(register) / file.name
    # A slow disk is best filled from the first backup, but must not go without if that failed.
    if os.path.exists(first):  # noqa: PTH110 (this one never raises)
        _copy(first, file)
    else:
        _take(register, file)
    _drop_older(register, file)
    return described(file)


def _still_to_take(register: Register, folder: Path) -> Path | None:
    file = folder / f"daily-{register.today()}.db"
    is_there = os.path.exists(file)  # noqa: PTH110 (this one never raises)
    return None if is_there or not register.database.exists() else file


def _take(register: Register, file: Path) -> None:
    source = register.database.location
    with replacing(file, private=True, database=True) as draft:
        snapshot = file_location(draft, shown_as=file)
        take_snapshot_aside(source, snapshot)
        verify_snapshot(source, snapshot)


def _copy(first: Path, file: Path) -> None:
    with replacing(file, private=True, database=True) as draft:
        shutil.copyfile(first, draft)
        try:
            verify_snapshot(file_location(first), file_location(draft, shown_as=file))
        except Damaged as error:
            raise FileError(
                _(
                    "The copy of {file} in {folder} came out damaged, and was not kept. Check "
                    "both disks.",
                    file=first,
                    folder=file.parent,
                )
            ) from error


def _own_name(register: Register) -> str:
    """Name a folder that no other register, nor a copy of this one, would share on that disk."""
    first = backups_folder(register)
    with register.reading() as connection:
        which = f"{get_meta(connection, REGISTER_ID)} {first.resolve()}"
    return f"{first.stem}-{crc32(os.fsencode(which)):08x}"


def _drop_older(register: Register, newest: Path) -> None:
    # Those that a fast clock named are counted apart, or they would push out the real ones.
    found, kept = (
        sorted(newest.parent.glob(_DAILY), reverse=True),
        get_settings(register).backups_kept,
    )
    older, later = [f for f in found if f < newest], [f for f in found if f > newest]
    for stale in *older[kept - 1 :], *later[kept:]:
        with suppress(OSError):
            stale.unlink()


def _drop_unlocked_drafts(folder: Path) -> None:
    """Delete the day-old drafts of earlier releases, which had no lock to tell them by."""
    for draft in folder.glob(f".{'[0-9a-f]' * 12}.part*"):
        with suppress(OSError):
            if time.time() - draft.stat().st_mtime > _DAY_SECONDS:
                draft.unlink()
