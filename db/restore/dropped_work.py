"""What a register holds and its backup lacks, which a restore therefore drops."""

from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from sqlalchemy import Connection, select

from db.damage import BAD_VALUE
from db.database import Database
from db.engine.bulk import BATCH, rows_where_in
from db.engine.location import Location, file_location
from db.journal.entries import last_entry_is_in, read_edits
from db.migrations import schema
from db.queries.meta import REGISTER_ID, get_meta
from db.restore.kept_field_files import kept_field_files
from db.tables.field import check_ins
from db.tables.register import journal
from scheduling.common.errors import RegisterError


@dataclass(frozen=True, slots=True, kw_only=True)
class DroppedCheckIn:
    """A check-in that was made after the backup."""

    file: str
    """The field file's name."""
    at: datetime
    actor: str | None
    """Who checked it in. None, like `changes`, if the register could not be read."""
    changes: int | None
    kept: Path | None
    """The copy to check in again. None if this computer has none."""
    checked_in_again: bool = False


class DroppedWork(NamedTuple):
    changes: int | None
    check_ins: tuple[DroppedCheckIn, ...]


def dropped_work(present: Location | None, backup: Database, office: Location) -> DroppedWork:
    """Compare the register, or a copy of it, with the backup. `office` has the kept field files.

    Where the register is missing or damaged, the kept files alone tell of the check-ins.
    """
    kept = kept_field_files(office)
    with backup.reading() as earlier:
        with suppress(RegisterError, *BAD_VALUE):
            if present and not present.is_missing():
                with present.transaction(write=False) as later:
                    if schema.format_of(later, present.display_name):
                        changes = _count_changes(later, earlier)
                        return DroppedWork(changes, _from_journal(later, earlier, kept))
        return DroppedWork(None, _from_files(earlier, kept))


def _count_changes(later: Connection, earlier: Connection) -> int:
    c, count = journal.c, 0
    query = select(c.id).where(c.operation != "register.restore")
    for ids in later.scalars(query).partitions(BATCH):
        count += len(ids) - len(list(rows_where_in(earlier, select(c.id), c.id, ids)))
    return count


def _from_journal(
    later: Connection, earlier: Connection, kept: dict[str, Path]
) -> tuple[DroppedCheckIn, ...]:
    # Columns are named, since the register may be in an older format.
    known, c = set(earlier.scalars(select(check_ins.c.id))), journal.c
    rows = later.execute(select(*check_ins.c["id", "file", "entries"]))
    lacking = {row.id: row for row in rows if row.id not in known}
    entries = select(c.at, c.actor, c.changes).where(
        c.subject_id.is_(None), c.operation == "field.checkin"
    )
    return tuple(
        DroppedCheckIn(
            file=row.file,
            at=datetime.fromisoformat(entry.at),
            actor=entry.actor,
            changes=row.entries,
            kept=kept.get(row.id),
        )
        for entry in later.execute(entries.order_by(c.seq))
        for edit in read_edits(entry.changes)
        if edit.table == check_ins.name and (row := lacking.pop(edit.id, None))
    )


def _from_files(earlier: Connection, kept: dict[str, Path]) -> tuple[DroppedCheckIn, ...]:
    known = set(earlier.scalars(select(check_ins.c.id)))
    return tuple(
        DroppedCheckIn(
            file=file.name,
            at=datetime.fromtimestamp(file.stat().st_mtime, UTC),
            actor=None,
            changes=None,
            kept=file,
        )
        for id, file in sorted(kept.items())
        if id not in known and _may_hold_more(file, earlier)
    )


def _may_hold_more(file: Path, earlier: Connection) -> bool:
    try:
        with file_location(file, read_only=True).transaction(write=False) as field:
            is_ours = get_meta(field, REGISTER_ID) == get_meta(earlier, REGISTER_ID)
            return is_ours and not last_entry_is_in(field, earlier)
    except RegisterError:
        return True  # Checking it in says what is wrong with it.
