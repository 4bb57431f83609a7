"""An open register: its database, who is acting, and what day it is."""

import os
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from datetime import UTC, date, datetime
from pathlib import Path
from typing import Self
from zoneinfo import ZoneInfo

from sqlalchemy import Connection

from db.database import Database
from db.journal.change import Change
from db.queries.meta import CHECKED_OUT, get_meta
from survey_mgr import entry, preferences
from survey_mgr._shared.files import StrPath
from survey_mgr._shared.stored_settings import load_settings
from survey_mgr.entry import Day, read_date, read_text

Clock = Callable[[], datetime]


@entry.reads_flags
def open_register(
    location: StrPath | None = None,
    *,
    create: bool = False,
    actor: str | None = None,
    clock: Clock | None = None,
) -> "Register":
    """Open a register. One from an older release is backed up and upgraded first.

    Args:
        location: A file or a postgresql:// address; `preferences.default_register()` by default.
        create: Let a missing register read as empty, and be made by the first change.
        actor: The name under which changes are recorded; `preferences.user()` by default.
        clock: Gives the present moment, with a time zone; the system's clock by default.

    Returns:
        The register. Close it, or use it in a `with` block.

    Raises:
        NoRegister: There is no register there, and `create` is not set.
        InvalidInput: `create` or `actor` cannot be read.
        FileError: The backup before an upgrade cannot be written.
    """
    named = os.fspath(location) if location else preferences.default_register()
    actor = read_text(actor, "actor") or preferences.user()
    database = Database(named, create=create, data_folder=preferences.data_folder())
    return Register(database, actor, clock or (lambda: datetime.now(UTC)))


class Register:
    """An open register. Threads may share it, as each operation is a transaction of its own.

    `database`, `reading`, `writing` and `day` serve the use cases, and are not public.
    """

    def __init__(self, database: Database, actor: str, clock: Clock) -> None:
        self.database = database
        self.actor = actor
        self.now = clock

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_exception: object) -> None:
        self.close()

    def close(self) -> None:
        """Release the connections to the database. Leaving a `with` block does this too."""
        self.database.close()

    @property
    def place(self) -> str:
        """The register's file or address, for showing. It never holds a password."""
        return self.database.display_name

    @property
    def path(self) -> Path | None:
        """The register's file. None on PostgreSQL."""
        return self.database.path

    def today(self) -> date:
        """Give today's date.

        Returns:
            The clock's date in the register's time zone.
        """
        with self.reading() as connection:
            return self.day(connection)

    def is_field_file(self) -> bool:
        """Tell whether this register was checked out for a laptop.

        Returns:
            True for a field file, and False for the office's register or a backup of it.
        """
        with self.reading() as connection:
            return get_meta(connection, CHECKED_OUT) is not None

    def day(self, connection: Connection, as_of: Day | None = None) -> date:
        """Read `as_of` as a date, or give today's date if it is blank."""
        return read_date(as_of, "as_of") or (
            self.now().astimezone(ZoneInfo(load_settings(connection).time_zone)).date()
        )

    def reading(self) -> AbstractContextManager[Connection]:
        """Open a transaction that sees one consistent state of the register."""
        return self.database.reading()

    @contextmanager
    def writing(self, operation: str, *, dry_run: bool = False) -> Iterator[Change]:
        """Open a transaction whose writes are journalled as `operation`, such as survey.record."""
        with self.database.writing(dry_run=dry_run) as connection:
            change = Change(connection, operation, self.actor, self.now(), self.day(connection))
            yield change
            if not dry_run:
                change.settle()
