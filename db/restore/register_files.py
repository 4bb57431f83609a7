"""Open a backup or a field file through a temporary copy, so that the file is never changed."""

import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sqlalchemy import Connection

from db.backup.snapshots import take_snapshot
from db.damage import find_damage, is_cut_short, unknown_codes
from db.database import Database
from db.engine.failures import Damaged, NoDatabase, NotARegister
from db.engine.location import Location, file_location
from db.format_upgrade import upgrade
from db.journal.altered_records import first_alteration
from db.migrations import schema
from db.queries.meta import CHECKED_OUT, get_meta
from scheduling.common.errors import FileError, RegisterError
from scheduling.common.i18n import _
from scheduling.common.temporary_files import temporary_folder


@contextmanager
def opened_copy(path: Path) -> Iterator[Database]:
    """A verified copy of the file in this release's format, which lasts as long as the block.

    Refuses a file that is missing, damaged, altered, no register, or from a newer release.
    A change that was cut short, and still has its journal beside the file, is undone in the copy.
    """
    with temporary_folder() as folder:
        copy = folder / "copy.db"
        location = file_location(copy, shown_as=path)
        with _blamed_on(path):
            _copy(_readable(path), path, copy)
            if _verified_format(location) != schema.FORMATS[-1]:
                upgrade(location, back_up=False)
            _verify_records(location, path)
            database = Database(location)
        yield database


def _readable(path: Path) -> Location:
    location = file_location(path, read_only=True)
    if location.is_missing():
        raise FileError(_("There is no file {file}. Check its name and folder.", file=path))
    return location


def _verified_format(location: Location) -> str:
    with location.transaction(write=False) as connection:
        format = _format(connection, location)
        if find_damage(connection, format):
            raise Damaged
        return format


def _verify_records(location: Location, path: Path) -> None:
    with location.transaction(write=False) as connection:
        if record := first_alteration(connection):
            damaged = _("{file} is damaged. Use another copy of it.", file=path)
            raise FileError(f"{damaged} {record}")
        # In a field file it may be the office's own, and must not cost the laptop's work.
        if not get_meta(connection, CHECKED_OUT) and any(unknown_codes(connection)):
            raise Damaged


def _format(connection: Connection, location: Location) -> str:
    if format := schema.format_of(connection, location.display_name):
        return format
    raise NotARegister


def _copy(source: Location, path: Path, copy: Path) -> None:
    copy.touch(mode=0o600)
    try:
        with source.transaction(write=False) as connection:
            _format(connection, source)
            if is_cut_short(connection):
                raise Damaged
            take_snapshot(source, connection, file_location(copy))
    except RegisterError as error:
        cause = getattr(error.__cause__, "orig", error.__cause__)
        if getattr(cause, "sqlite_errorcode", None) != sqlite3.SQLITE_READONLY_ROLLBACK:
            raise
        # Nobody is writing to a file with such a journal, so its bytes can be copied as they are.
        shutil.copyfile(path, copy)
        shutil.copyfile(f"{path.resolve()}-journal", f"{copy}-journal")


@contextmanager
def _blamed_on(path: Path) -> Iterator[None]:
    """Report errors as faults of this file: the usual advice to restore a backup would not fit."""
    try:
        yield
    except (NotARegister, NoDatabase) as error:
        raise FileError(
            _(
                "{file} is not a survey-mgr register, backup or field file, or is badly damaged. "
                "Choose another file.",
                file=path,
            )
        ) from error
    except Damaged as error:
        raise FileError(_("{file} is damaged. Use another copy of it.", file=path)) from error
    except OSError as error:
        raise FileError(
            _(
                "{file} cannot be read ({detail}). Check that it is a file that you may open.",
                file=path,
                detail=error.strerror or error,
            )
        ) from error
