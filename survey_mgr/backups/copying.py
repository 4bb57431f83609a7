"""Copy a register between SQLite and PostgreSQL."""

import os
from contextlib import closing
from dataclasses import dataclass

from sqlalchemy import Connection, select

from db.backup.table_copy import copy_tables, count_rows
from db.damage import find_damage
from db.database import Database
from db.engine.failures import DAMAGED, failure
from db.engine.location import Location
from db.queries.derived_rows import Progress
from db.tables import metadata
from db.tables.fleet import vessels
from db.tables.register import meta
from scheduling.common.errors import Refused
from scheduling.common.i18n import _
from survey_mgr import entry
from survey_mgr._shared.files import StrPath
from survey_mgr.backups.backup_files import (
    is_same_file,
    location_of,
    require_register,
)
from survey_mgr.register import Register


@dataclass(frozen=True, slots=True, kw_only=True)
class Copied:
    place: str
    vessels: int
    rows: int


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
    require_register(register)
    location = location_of(entry.required(os.fspath(target) or None, "target"))
    if is_same_file(register.path, location.path):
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


def _require_empty(connection: Connection, location: Location) -> None:
    tables = (table for table in metadata.sorted_tables if table is not meta)
    if any(connection.execute(select(*table.primary_key).limit(1)).first() for table in tables):
        raise Refused(
            _(
                "{place} already holds records. Copy into a new file or an empty database.",
                place=location.display_name,
            )
        )
