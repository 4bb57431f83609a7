"""Take a backup into a file, and list the automatic ones."""

import os
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

from sqlalchemy import Connection

from db.backup.snapshots import take_snapshot, verify_snapshot
from db.engine.location import Location, companions, file_location, locate
from db.journal.entries import last_entry_is_in
from db.migrations import schema
from db.queries.derived_rows import Progress
from db.queries.meta import COPY_ID, get_meta
from scheduling.common.errors import FileError, NoRegister, Refused, RegisterError
from scheduling.common.i18n import _
from survey_mgr import preferences
from survey_mgr._shared.files import StrPath, full_path, replacing
from survey_mgr.register import Register


@dataclass(frozen=True, slots=True, kw_only=True)
class Backup:
    file: Path
    taken: datetime
    size: int
    """In bytes."""


def back_up(register: Register, file: StrPath, *, progress: Progress | None = None) -> Backup:
    """Write a consistent, verified copy of the register to a SQLite file, while others work.

    Args:
        register: The open register.
        file: The file to write, or a folder, in which the backup gets a dated name.
        progress: Called now and then with how much is done and how much there is.

    Returns:
        The backup's file, time and size.

    Raises:
        NoRegister: Nothing has been saved in the register yet.
        Refused: The file is the register itself.
        FileError: The file cannot be written, or it holds something other than an earlier backup of
            this register.
    """
    require_register(register)
    source, target = register.database.location, full_path(file)
    if os.path.isdir(target):  # noqa: PTH112 (this one never raises)
        target /= f"survey-mgr-{register.today()}.db"
    with replacing(target, private=True, database=True) as draft:
        snapshot = file_location(draft, shown_as=target)
        with register.reading() as connection:
            _refuse_to_lose(target, source, connection)
            take_snapshot(source, connection, snapshot, progress)
        verify_snapshot(source, snapshot)
    return described(target)


def backups_folder(register: Register) -> Path:
    """Give the folder of the daily backups, and of those taken before a migration or a restore.

    Args:
        register: The open register.

    Returns:
        The folder's path. It may not exist yet.
    """
    return register.database.location.backups


def list_backups(register: Register | StrPath | None = None) -> list[Backup]:
    """List the backups in the register's backups folder, even if the register is damaged.

    Args:
        register: An open register, or its file or address. None means the default register.

    Returns:
        The backups, newest first.
    """
    found = []
    with suppress(OSError):
        for file in location_of(register).backups.glob("*.db"):
            with suppress(OSError):
                found.append(described(file))
    return sorted(found, key=lambda backup: (backup.taken, backup.file), reverse=True)


def location_of(register: Register | StrPath | None) -> Location:
    if isinstance(register, Register):
        return register.database.location
    named = os.fspath(register) if register else preferences.default_register()
    return locate(named, preferences.data_folder())


def described(file: Path) -> Backup:
    found = file.stat()
    return Backup(file=file, taken=datetime.fromtimestamp(found.st_mtime, UTC), size=found.st_size)


def is_same_file(one: Path | None, other: Path | None) -> bool:
    try:
        return one is not None and other is not None and one.samefile(other)
    except (OSError, ValueError):
        return False


def require_register(register: Register) -> None:
    if not register.database.exists():
        raise NoRegister(_("Nothing has been saved in {place} yet.", place=register.place))


def _refuse_to_lose(target: Path, source: Location, connection: Connection) -> None:
    if source.path and str(target.resolve()).startswith(f"{source.path.resolve()}-"):
        is_own = target.name.endswith(("-journal", "-wal", "-shm"))
    else:
        is_own = is_same_file(source.path, target)
    if is_own:
        raise Refused(_("{file} is the register itself. Name another file.", file=target))
    if companions(target) or not _is_earlier_backup(target, connection):
        raise FileError(
            _(
                "{file} holds something other than an earlier backup of this register, and is "
                "left as it is. Choose another name.",
                file=target,
            )
        )


def _is_earlier_backup(file: Path, connection: Connection) -> bool:
    """Whether the register has all that the file has. True also if there is no such file."""
    location = file_location(file, read_only=True)
    try:
        if location.is_missing():
            return True
        with location.transaction(write=False) as earlier:
            if schema.format_of(earlier, location.display_name) is None:
                return True
            is_ours = get_meta(earlier, COPY_ID) == get_meta(connection, COPY_ID)
            return is_ours and last_entry_is_in(earlier, connection)
    except RegisterError:
        return False
