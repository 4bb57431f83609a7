"""Replace a register with a backup, whatever state it is in, and keep a copy of what it held."""

import shutil
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

from sqlalchemy import Connection, insert

from db.backup.snapshots import copy_pages, kept_file, salvage, take_snapshot
from db.backup.table_copy import copy_tables
from db.damage import missing_parts
from db.database import Database
from db.engine import connections
from db.engine.failures import Damaged, NoDatabase, NotARegister, cannot_make, explained
from db.engine.ids import new_id
from db.engine.location import Location, companions, file_location
from db.format_upgrade import upgrade
from db.journal.entries import Edit, write_edits
from db.migrations import schema
from db.queries.derived_rows import Progress
from db.queries.meta import COPY_ID, REGISTER_ID, RESTORES, get_meta, set_meta
from db.tables import metadata
from db.tables.register import journal, meta
from scheduling.common.i18n import _
from scheduling.common.temporary_files import draft_of

_REASON = "before-restore"
_REGISTER_SUFFIXES = ("", ".db", ".sqlite", ".sqlite3")

# A hook that may change the backup just before it is restored. It is given the saved copy of the
# register that is being replaced, or None.
Amend = Callable[[Path | None], None]


def present_identity(target: Location) -> dict[str, str | None]:
    """Read the register id and copy id of the register that is about to be replaced.

    The result is empty if it is missing or damaged. Refuses what may not be replaced.
    """
    try:
        if target.is_missing():
            return {}
        with target.transaction(write=False) as connection:
            if not schema.format_of(connection, target.display_name) or any(
                missing_parts(connection, [meta])
            ):
                return {}
            return {key: get_meta(connection, key) for key in (REGISTER_ID, COPY_ID)}
    except NoDatabase as error:
        # Only the suffix tells a ruined register from, say, a spreadsheet named by mistake.
        if target.path and target.path.suffix.lower() not in _REGISTER_SUFFIXES:
            raise NotARegister(
                _(
                    "{place} is not a survey-mgr register. If it was one, move it away and "
                    "restore again.",
                    place=target.display_name,
                )
            ) from error
    except Damaged:
        pass
    return {}


def note_restore(backup: Database, name: str, actor: str, at: str) -> None:
    """Journal the restore in the backup's temporary copy, so that both take effect in one step."""
    with backup.writing() as connection:
        set_meta(connection, RESTORES, str(int(get_meta(connection, RESTORES) or 0) + 1))
        entry = insert(journal).values(
            id=new_id(),
            at=at,
            actor=actor,
            origin=get_meta(connection, COPY_ID),
            operation="register.restore",
            changes=write_edits([Edit("backup", name, "restore", None)]),
        )
        connection.execute(entry)


def put_back(
    backup: Database, target: Location, amend: Amend, progress: Progress | None
) -> Path | None:
    """Restore `backup`, a temporary copy. Gives the file that holds what was replaced, if any."""
    if target.path is None:
        return _onto_server(backup, target, amend, progress)
    try:
        if target.is_missing():
            return _onto_wreck(backup, target, target.path, amend)
        with target.transaction(write=False) as connection:
            found = schema.format_of(connection, target.display_name)
    except Damaged:
        return _onto_wreck(backup, target, target.path, amend)
    return _onto_file(backup, target, amend, progress, keep=found is not None)


def _onto_file(
    backup: Database, target: Location, amend: Amend, progress: Progress | None, *, keep: bool
) -> Path | None:
    """Restore through SQLite in one transaction: the file keeps its owner, and others wait."""
    kept = None
    with (
        explained(target.display_name),
        closing(connections.connect_sqlite(target.path)) as present,
        closing(connections.connect_sqlite(backup.path)) as source,
    ):
        # This write is undone. It makes a read-only user fail before any copy is kept.
        present.executescript("BEGIN IMMEDIATE; PRAGMA user_version = 0; ROLLBACK")
        # In this mode the lock outlasts the transaction, so no change falls between the copies.
        present.execute("BEGIN EXCLUSIVE")
        present.execute("PRAGMA locking_mode = EXCLUSIVE")
        present.execute("COMMIT")
        if keep:
            with kept_file(target, _REASON) as (draft, kept):
                copy_pages(present, file_location(draft, shown_as=kept), progress)
        amend(kept)
        source.backup(present)
    return kept


def _onto_wreck(backup: Database, target: Location, path: Path, amend: Amend) -> Path | None:
    """Restore over a missing or unopenable file. Its bytes are kept for a specialist."""
    assert backup.path is not None
    path, kept = path.resolve(), None
    amend(None)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft_of(path) as draft:
            with closing(connections.connect_sqlite(backup.path)) as source:
                copy_pages(source, file_location(draft, shown_as=path), None)
            kept = _keep_wreck(target, path)
    except OSError as error:
        raise cannot_make(target.display_name, error) from error
    return kept


def _keep_wreck(target: Location, path: Path) -> Path | None:
    kept = _keep_bytes(target, path, ".db") if path.exists() else None
    # Left in place, the old register's journal would be played into the restored one.
    for file in companions(path):
        _keep_bytes(target, file, f".{file.name.rpartition('-')[2]}")
        file.unlink()
    return kept


def _keep_bytes(target: Location, file: Path, suffix: str) -> Path:
    with kept_file(target, _REASON, suffix) as (draft, kept):
        shutil.copyfile(file, draft)
    return kept


def _onto_server(
    backup: Database, target: Location, amend: Amend, progress: Progress | None
) -> Path | None:
    """Restore onto PostgreSQL by refilling the tables, so that each role keeps its grants."""
    kept = None
    with target.transaction(write=False) as connection:
        found = schema.format_of(connection, target.display_name)
    if found not in (None, schema.FORMATS[-1]):
        upgrade(target)
    with target.transaction(write=True) as present:
        if schema.format_of(present, target.display_name) is None:
            schema.create(present)
        else:
            kept = _keep_and_mend(target, present, progress)
        amend(kept)
        with backup.reading() as source:
            copy_tables(source, present, progress=progress)
        present.commit()
    return kept


def _keep_and_mend(target: Location, present: Connection, progress: Progress | None) -> Path:
    connections.shut_out_readers(present)
    with kept_file(target, _REASON) as (draft, kept):
        copy = file_location(draft, shown_as=kept)
        if any(missing_parts(present, metadata.sorted_tables)):
            salvage(present, copy)
            metadata.drop_all(present)
            metadata.create_all(present)
        else:
            take_snapshot(target, present, copy, progress)
    return kept
