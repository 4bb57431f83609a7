"""Copy a whole register, as it stands at one moment, into a SQLite file."""

import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import datetime
from itertools import count
from pathlib import Path

from sqlalchemy import Column, Connection, MetaData, Table

from db.backup.table_copy import copy_tables
from db.damage import altered_register, find_damage, is_cut_short, unknown_codes
from db.engine import connections
from db.engine.failures import DAMAGED, Damaged, explained, failure
from db.engine.location import Location, file_location
from db.journal.altered_records import first_alteration
from db.migrations import schema
from db.queries.derived_rows import Progress
from scheduling.common.errors import FileError
from scheduling.common.i18n import _
from scheduling.common.temporary_files import draft_of

_PAGES_A_STEP = 2000
_GIVE_WAY_SECONDS = 600
_PAUSE_SECONDS = 1.0


class _Overtaken(Exception):
    """The register was written to while it was being copied."""


def take_snapshot(
    source: Location, connection: Connection, target: Location, progress: Progress | None = None
) -> None:
    """Fill an empty file from a transaction on `source`, which on SQLite must be a reading one."""
    format = schema.format_of(connection, source.display_name)
    if source.path:
        own = connection.connection.driver_connection
        assert isinstance(own, sqlite3.Connection)
        copy_pages(own, target, progress)
        return
    with target.transaction(write=True, foreign_keys=False) as copy:
        assert format is not None
        if format == schema.FORMATS[-1]:
            schema.create(copy)
        else:
            schema.migrate(copy, format)
        copy_tables(connection, copy, schema.tables_of(copy, format), progress)
        copy.commit()


def take_snapshot_aside(source: Location, target: Location) -> None:
    """Fill an empty file without making writers wait, as a reader does on SQLite.

    There the copy lets go between steps, and starts again after any write. Only if the writes
    leave no gap for ten minutes does it keep its lock to the end.
    """
    give_up = time.monotonic() + _GIVE_WAY_SECONDS
    while source.path and time.monotonic() < give_up:
        try:
            return _copy_between_writes(source, target)
        except _Overtaken:
            time.sleep(_PAUSE_SECONDS)
    with source.transaction(write=False) as connection:
        return take_snapshot(source, connection, target)


def _copy_between_writes(source: Location, target: Location) -> None:
    copied = 0

    def stepped(status: int, remaining: int, total: int) -> None:
        nonlocal copied
        if status != sqlite3.SQLITE_DONE and total - remaining <= copied:
            raise _Overtaken
        copied = total - remaining

    with (
        explained(source.display_name),
        closing(connections.connect_sqlite(source.path)) as own,
        explained(target.display_name),
        closing(connections.connect_sqlite(target.path)) as copy,
    ):
        # Or the last step would keep its lock until the disk has it all. A draft is synced later.
        copy.execute("PRAGMA synchronous = OFF")
        own.backup(copy, pages=_PAGES_A_STEP, progress=stepped)
        copy.execute("PRAGMA journal_mode = DELETE")


def salvage(connection: Connection, target: Location) -> None:
    """Copy what is left of a register that has lost tables or columns, for a specialist to mend."""
    plain = MetaData()
    for table in schema.tables_found(connection):
        Table(table.name, plain, *(Column(c.name, c.type.as_generic()) for c in table.c))
    with target.transaction(write=True) as copy:
        plain.create_all(copy)
        copy_tables(connection, copy, plain.sorted_tables)
        copy.commit()


def copy_pages(source: sqlite3.Connection, target: Location, progress: Progress | None) -> None:
    """Copy a SQLite database page by page.

    The source must hold a lock, but no write transaction: the driver would wait for ever.
    """

    def report(_status: int, remaining: int, total: int) -> None:
        if progress:
            progress(total - remaining, total)

    with explained(target.display_name), closing(connections.connect_sqlite(target.path)) as copy:
        source.backup(copy, pages=_PAGES_A_STEP, progress=report)
        # Another program may have turned WAL on, and a backup is one file.
        copy.execute("PRAGMA journal_mode = DELETE")


def verify_snapshot(source: Location, snapshot: Location) -> None:
    """Check the copy for damage. Any that is found came from the source, which is blamed."""
    try:
        # A copy would hide this, as it fills the last page with zeros.
        with source.transaction(write=False) as connection:
            if is_cut_short(connection):
                raise Damaged
        with snapshot.transaction(write=False) as connection:
            format = schema.format_of(connection, snapshot.display_name)
            if find_damage(connection, format):
                raise Damaged
            if format == schema.FORMATS[-1] and (record := first_alteration(connection)):
                raise altered_register(source.display_name, record)
            if format == schema.FORMATS[-1] and any(unknown_codes(connection)):
                raise Damaged
    except Damaged as error:
        raise failure(DAMAGED, source.display_name) from error


def back_up_unasked(source: Location, reason: str) -> Path:
    """Take a verified automatic backup in the register's backups folder. Gives its path."""
    with kept_file(source, reason) as (draft, file):
        snapshot = file_location(draft, shown_as=file)
        with source.transaction(write=False) as connection:
            take_snapshot(source, connection, snapshot)
        verify_snapshot(source, snapshot)
    return file


@contextmanager
def kept_file(source: Location, reason: str, suffix: str = ".db") -> Iterator[tuple[Path, Path]]:
    """Yield an empty draft to fill, and the new name in the backups folder that it then gets."""
    stem = f"{reason}-{datetime.now().astimezone():%Y-%m-%d-%H%M%S}"
    names = (source.backups / f"{stem}{f'-{n}' if n > 1 else ''}{suffix}" for n in count(1))
    try:
        source.backups.mkdir(mode=0o700, parents=True, exist_ok=True)
        file = next(name for name in names if not name.exists())
        with draft_of(file) as draft:
            yield draft, file
    except OSError as error:
        raise FileError(
            _(
                "A copy of the register must first be kept in {folder}, which cannot be written "
                "({detail}). Check your access to it and the space on its disk.",
                folder=source.backups,
                detail=error.strerror or error,
            )
        ) from error
