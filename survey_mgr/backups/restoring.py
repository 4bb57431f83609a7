"""Restore a register from a backup, and take in again the field files that this drops."""

from dataclasses import dataclass, replace
from datetime import UTC, datetime
from pathlib import Path

from sqlalchemy import Connection

from db.backup.table_copy import count_rows
from db.database import Database
from db.engine.location import Location, file_location
from db.journal.entries import journal_moment
from db.queries.derived_rows import Progress
from db.queries.meta import CHECKED_OUT, COPY_ID, REGISTER_ID, get_meta
from db.restore.dropped_work import DroppedCheckIn, DroppedWork, dropped_work
from db.restore.kept_field_files import is_kept_field_file
from db.restore.register_files import opened_copy
from db.restore.replacement import note_restore, present_identity, put_back
from db.restore.sent_records import carry_over
from db.tables.fleet import vessels
from scheduling.common.errors import FileError, Refused
from scheduling.common.i18n import _
from scheduling.common.text import one_line
from scheduling.model.advice import Advice, Remedy
from survey_mgr import entry, field, preferences
from survey_mgr._shared.files import StrPath, full_path
from survey_mgr.backups.backup_files import is_same_file, location_of
from survey_mgr.register import Register


@dataclass(frozen=True, slots=True, kw_only=True)
class Restored:
    place: str
    vessels: int
    kept: Path | None
    """The file that holds what was replaced. None in a dry run, or if there was no register."""
    warnings: tuple[str, ...]
    dropped_changes: int | None = None
    """How many entries of the history the backup lacks. None if the register could not be read."""
    dropped_check_ins: tuple[DroppedCheckIn, ...] = ()
    """The check-ins that the backup lacks, oldest first."""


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
        dry_run: Only verify the backup and say what it would drop; change nothing.
        progress: Called now and then with how much is done and how much there is.

    Returns:
        The number of vessels, the file that holds what was replaced, the changes and check-ins
        that are dropped, and any warnings.

    Raises:
        Refused: The file is the register itself, or a field file that would replace another copy.
        FileError: The file is missing, unreadable, damaged or no backup; or the copy of the present
            register cannot be written.
    """
    target, file = location_of(register), full_path(file)
    if is_same_file(target.path, file):
        raise Refused(_("{file} is the register itself. Name another file.", file=file))
    try:
        with opened_copy(file) as backup:
            with backup.reading() as connection:
                count = count_rows(connection, vessels)
                warnings = _restore_warnings(connection, target, file)
            if dry_run:
                kept, dropped = None, dropped_work(target, backup, target)
            else:
                kept, dropped, more = _put_back(register, backup, target, file, progress)
                warnings += more
    finally:
        target.engine.dispose()
    return Restored(
        place=target.display_name,
        vessels=count,
        kept=kept,
        warnings=warnings,
        dropped_changes=dropped.changes,
        dropped_check_ins=dropped.check_ins,
    )


def check_in_again(
    register: Register, restored: Restored, *, progress: Progress | None = None
) -> Restored:
    """Check in the kept field file of each check-in that a restore dropped, oldest first.

    A file that is refused becomes a warning, and the others still come in.

    Args:
        register: The restored register.
        restored: What `restore` gave.
        progress: Called now and then with how much is done and how much there is.

    Returns:
        The same result, with `checked_in_again` set on those that are back, and more warnings.
    """
    check_ins, warnings, conflicts = [], list(restored.warnings), 0
    for dropped in restored.dropped_check_ins:
        done = None
        try:
            if dropped.kept:
                done = field.check_in(register, dropped.kept, progress=progress)
                warnings += done.warnings
                conflicts += len(done.conflicts)
        except (FileError, Refused) as error:
            warnings.append(str(error))
        check_ins.append(replace(dropped, checked_in_again=done is not None))
    if conflicts:
        warnings.append(
            _("Conflicts that these check-ins raised: {count}. Settle them again.", count=conflicts)
        )
    return replace(restored, dropped_check_ins=tuple(check_ins), warnings=tuple(warnings))


def _put_back(
    register: Register | StrPath | None,
    backup: Database,
    target: Location,
    file: Path,
    progress: Progress | None,
) -> tuple[Path | None, DroppedWork, tuple[str, ...]]:
    opened = register if isinstance(register, Register) else None
    actor, now = (opened.actor, opened.now()) if opened else (preferences.user(), datetime.now(UTC))
    carried, dropped = False, DroppedWork(None, ())

    def amend(replaced: Path | None) -> None:
        nonlocal carried, dropped
        # From the kept copy, which holds even what was written a moment ago.
        present = file_location(replaced, read_only=True) if replaced else None
        dropped = dropped_work(present, backup, target)
        carried = replaced is not None and carry_over(replaced, backup)
        note_restore(backup, one_line(file.name), actor, journal_moment(now))

    kept = put_back(backup, target, amend, progress)
    with backup.reading() as connection:
        if carried or get_meta(connection, CHECKED_OUT):
            return kept, dropped, ()
    return (
        kept,
        dropped,
        (
            Advice.of(
                _(
                    "What went out since the backup is not known. Revoke again any link that was "
                    "revoked since. Owners may be told twice."
                ),
                Remedy.PREVIEW_REMINDERS,
            ),
        ),
    )


def _restore_warnings(backup: Connection, target: Location, file: Path) -> tuple[str, ...]:
    present, warnings = present_identity(target), []
    if get_meta(backup, CHECKED_OUT):
        is_anothers = present and present[COPY_ID] != get_meta(backup, COPY_ID)
        if is_anothers or is_kept_field_file(target, file):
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
