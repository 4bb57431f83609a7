"""Back a register up, restore it, and copy it between SQLite and PostgreSQL."""

import os
import time
from contextlib import closing, suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

from sqlalchemy import Connection, select

from db.backup.snapshots import take_snapshot, verify_snapshot
from db.backup.table_copy import copy_tables, count_rows
from db.damage import find_damage
from db.database import Database
from db.engine.failures import DAMAGED, failure
from db.engine.location import Location, companions, file_location, locate
from db.journal.entries import journal_moment, last_entry_is_in
from db.migrations import schema
from db.queries.derived_rows import Progress
from db.queries.meta import CHECKED_OUT, COPY_ID, REGISTER_ID, get_meta
from db.restore.register_files import opened_copy
from db.restore.replacement import note_restore, present_identity, put_back
from db.restore.sent_records import carry_over
from db.tables import metadata
from db.tables.fleet import vessels
from db.tables.register import meta
from scheduling.common.errors import FileError, NoRegister, Refused, RegisterError
from scheduling.common.i18n import _
from scheduling.common.text import one_line
from scheduling.model.advice import Advice, Remedy
from survey_mgr import entry, preferences
from survey_mgr._shared.files import StrPath, full_path, replacing
from survey_mgr.register import Register
from survey_mgr.settings import get_settings

__all__ = [
    "Backup",
    "Copied",
    "Restored",
    "back_up",
    "backups_folder",
    "copy_register",
    "daily_backup",
    "list_backups",
    "restore",
]

_DAILY = "daily-[0-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9].db"
_DAY_SECONDS = 24 * 3600


@dataclass(frozen=True, slots=True, kw_only=True)
class Backup:
    file: Path
    taken: datetime
    size: int
    """In bytes."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Restored:
    place: str
    vessels: int
    kept: Path | None
    """The file that holds what was replaced. None in a dry run, or if there was no register."""
    warnings: tuple[str, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class Copied:
    place: str
    vessels: int
    rows: int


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
    _require_register(register)
    source, target = register.database.location, full_path(file)
    if os.path.isdir(target):  # noqa: PTH112 (this one never raises)
        target /= f"survey-mgr-{register.today()}.db"
    with replacing(target, private=True, database=True) as draft:
        snapshot = file_location(draft, shown_as=target)
        with register.reading() as connection:
            _refuse_to_lose(target, source, connection)
            take_snapshot(source, connection, snapshot, progress)
        verify_snapshot(source, snapshot)
    return _described(target)


def daily_backup(register: Register) -> Backup | None:
    """Take today's backup, and delete the daily ones beyond the `backups_kept` setting.

    Args:
        register: The open register.

    Returns:
        The new backup. None if today's is already there, or nothing has been saved yet.

    Raises:
        FileError: The backups folder cannot be written.
    """
    folder = backups_folder(register)
    file = folder / f"daily-{register.today()}.db"
    if os.path.exists(file) or not register.database.exists():  # noqa: PTH110 (never raises)
        return None
    with suppress(OSError):  # Writing the backup gives the reason.
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    backup = back_up(register, file)
    older = sorted(set(folder.glob(_DAILY)) - {file}, reverse=True)
    for stale in older[get_settings(register).backups_kept - 1 :]:
        with suppress(OSError):
            stale.unlink()
    _drop_abandoned_drafts(folder)
    return backup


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
        for file in _location(register).backups.glob("*.db"):
            with suppress(OSError):
                found.append(_described(file))
    return sorted(found, key=lambda backup: (backup.taken, backup.file), reverse=True)


@entry.reads_flags
def restore(
    register: Register | StrPath | None,
    file: StrPath,
    *,
    dry_run: bool = False,
    progress: Progress | None = None,
) -> Restored:
    """Replace the register's contents with a backup's, and keep a copy of what it held.

    Owners' links and the record of reminders stay as they are, where they can still be read.

    Args:
        register: An open register or, for a damaged or missing one, its file or address. None means
            the default register.
        file: The backup.
        dry_run: Only verify the backup, and change nothing.
        progress: Called now and then with how much is done and how much there is.

    Returns:
        The number of vessels, the file that holds what was replaced, and any warnings.

    Raises:
        Refused: The file is the register itself, or a field file that would replace another copy.
        FileError: The file is missing, unreadable, damaged or no backup; or the copy of the present
            register cannot be written.
    """
    target, file = _location(register), full_path(file)
    if _is_same_file(target.path, file):
        raise Refused(_("{file} is the register itself. Name another file.", file=file))
    try:
        with opened_copy(file) as backup:
            with backup.reading() as connection:
                count = count_rows(connection, vessels)
                warnings = _restore_warnings(connection, target, file)
            kept = None
            if not dry_run:
                kept, more = _put_back(register, backup, target, file, progress)
                warnings += more
    finally:
        target.engine.dispose()
    return Restored(place=target.display_name, vessels=count, kept=kept, warnings=warnings)


def copy_register(
    register: Register, target: StrPath, *, progress: Progress | None = None
) -> Copied:
    """Copy the whole register to another file or database, on either engine.

    Args:
        register: The open register.
        target: A file or a postgresql:// address that holds no records yet.
        progress: Called now and then with how much is done and how much there is.

    Returns:
        Where the copy is, and its numbers of vessels and rows.

    Raises:
        NoRegister: Nothing has been saved in the register yet.
        InvalidInput: The target is blank.
        Refused: The target is the register itself, or already holds records.
    """
    _require_register(register)
    location = _location(entry.required(os.fspath(target) or None, "target"))
    if _is_same_file(register.path, location.path):
        raise Refused(
            _("{file} is the register itself. Name another file.", file=location.display_name)
        )
    with closing(Database(location, create=True)) as database, register.reading() as source:
        with database.reading() as copy:
            _require_empty(copy, location)
        if find_damage(source):
            raise failure(DAMAGED, register.place)
        with database.writing() as copy:
            _require_empty(copy, location)
            rows = copy_tables(source, copy, progress=progress)
            return Copied(place=location.display_name, vessels=count_rows(copy, vessels), rows=rows)


def _put_back(
    register: Register | StrPath | None,
    backup: Database,
    target: Location,
    file: Path,
    progress: Progress | None,
) -> tuple[Path | None, tuple[str, ...]]:
    opened = register if isinstance(register, Register) else None
    actor, now = (opened.actor, opened.now()) if opened else (preferences.user(), datetime.now(UTC))
    carried = False

    def amend(replaced: Path | None) -> None:
        nonlocal carried
        carried = replaced is not None and carry_over(replaced, backup)
        note_restore(backup, one_line(file.name), actor, journal_moment(now))

    kept = put_back(backup, target, amend, progress)
    with backup.reading() as connection:
        if carried or get_meta(connection, CHECKED_OUT):
            return kept, ()
    return kept, (
        Advice.of(
            _(
                "What went out since the backup is not known. Revoke again any link that was "
                "revoked since. Owners may be told twice."
            ),
            Remedy.PREVIEW_REMINDERS,
        ),
    )


def _location(register: Register | StrPath | None) -> Location:
    if isinstance(register, Register):
        return register.database.location
    named = os.fspath(register) if register else preferences.default_register()
    return locate(named, preferences.data_folder())


def _described(file: Path) -> Backup:
    found = file.stat()
    return Backup(file=file, taken=datetime.fromtimestamp(found.st_mtime, UTC), size=found.st_size)


def _is_same_file(one: Path | None, other: Path | None) -> bool:
    try:
        return one is not None and other is not None and one.samefile(other)
    except (OSError, ValueError):
        return False


def _require_register(register: Register) -> None:
    if not register.database.exists():
        raise NoRegister(_("Nothing has been saved in {place} yet.", place=register.place))


def _require_empty(connection: Connection, location: Location) -> None:
    tables = (table for table in metadata.sorted_tables if table is not meta)
    if any(connection.execute(select(*table.primary_key).limit(1)).first() for table in tables):
        raise Refused(
            _(
                "{place} already holds records. Copy into a new file or an empty database.",
                place=location.display_name,
            )
        )


def _refuse_to_lose(target: Path, source: Location, connection: Connection) -> None:
    if source.path and str(target.resolve()).startswith(f"{source.path.resolve()}-"):
        is_own = target.name.endswith(("-journal", "-wal", "-shm"))
    else:
        is_own = _is_same_file(source.path, target)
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


def _restore_warnings(backup: Connection, target: Location, file: Path) -> tuple[str, ...]:
    present, warnings = present_identity(target), []
    if get_meta(backup, CHECKED_OUT):
        if present and present[COPY_ID] != get_meta(backup, COPY_ID):
            raise Refused(
                Advice.of(
                    _("{file} is a field file, not a backup of this register.", file=file),
                    Remedy.CHECK_IN,
                )
            )
        warnings.append(_("{file} is a field file: it holds only some vessels.", file=file))
    if present and present[REGISTER_ID] != get_meta(backup, REGISTER_ID):
        warnings.append(_("{file} is the backup of another register.", file=file))
    return tuple(warnings)


def _drop_abandoned_drafts(folder: Path) -> None:
    """Delete the temporary files that killed backups left more than a day ago."""
    for draft in folder.glob(".*.part*"):
        with suppress(OSError):
            if time.time() - draft.stat().st_mtime > _DAY_SECONDS:
                draft.unlink()
