"""An open register: its database, who is acting, and what day it is."""

import os
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from datetime import UTC, date, datetime
from pathlib import Path
from typing import Self

from sqlalchemy import Connection

from db.database import Database
from db.engine.ids import sort_new_ids_after
from db.journal.change import Change
from db.journal.entries import greatest_entry_id
from db.queries.meta import CHECKED_OUT, get_meta
from survey_mgr import entry, preferences
from survey_mgr._shared import laptop_clock
from survey_mgr._shared.files import StrPath
from survey_mgr._shared.stored_settings import load_zone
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
    return Register(database, actor, clock)


class Register:
    """An open register. Threads may share it, as each operation is a transaction of its own.

    `database`, `reading`, `writing`, `day` and `local_now` serve the use cases, and are not public.
    """

    def __init__(self, database: Database, actor: str, clock: Clock | None) -> None:
        self.database = database
        self.actor = actor
        self.now: Clock = clock or (lambda: datetime.now(UTC))
        # A program that brings its own clock answers for it.
        self._checks_clock = clock is None
        self._today_is_stated = False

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

        Raises:
            WrongClock: As `check_clock`. Every operation that needs today refuses so, unless the
                register was opened with a `clock` of its own.
        """
        with self.reading() as connection:
            return self.day(connection)

    def check_clock(self) -> None:
        """Refuse a date that cannot be right for this field file. The office's takes any.

        Raises:
            WrongClock: The date is before the checkout or the latest change, or over 90 days
                after, and `set_today` has not been called.
        """
        with self.reading() as connection:
            self._require_plausible(connection, self.local_now(connection))

    def set_today(self, today: Day) -> None:
        """Give today's date to a field file on a laptop whose clock is wrong, until it is closed.

        Args:
            today: The real date. The clock goes on from there.

        Raises:
            InvalidInput: That is no date, or neither the field file nor the clock bears it out.
            Refused: This is the office's own register.
        """
        day = entry.required(read_date(today, "today"), "today")
        with self.reading() as connection:
            now = self.local_now(connection)
            laptop_clock.check_stated(connection, day, now)
        clock, error = self.now, day - now.date()
        self.now, self._today_is_stated = lambda: clock() + error, True

    def is_field_file(self) -> bool:
        """Tell whether this register was checked out for a laptop.

        Returns:
            True for a field file, and False for the office's register or a backup of it.
        """
        with self.reading() as connection:
            return get_meta(connection, CHECKED_OUT) is not None

    def day(self, connection: Connection, as_of: Day | None = None) -> date:
        """Read `as_of` as a date, or give today's date if it is blank."""
        if day := read_date(as_of, "as_of"):
            return day
        now = self.local_now(connection)
        if self._checks_clock:
            self._require_plausible(connection, now)
        return now.date()

    def local_now(self, connection: Connection) -> datetime:
        """The clock's time in the register's zone, however unlikely it is."""
        return self.now().astimezone(load_zone(connection))

    def reading(self) -> AbstractContextManager[Connection]:
        """Open a transaction that sees one consistent state of the register."""
        return self.database.reading()

    @contextmanager
    def writing(self, operation: str, *, dry_run: bool = False) -> Iterator[Change]:
        """Open a transaction whose writes are journalled as `operation`, such as survey.record."""
        with self.database.writing(dry_run=dry_run) as connection:
            sort_new_ids_after(greatest_entry_id(connection))
            change = Change(connection, operation, self.actor, self.now(), self.day(connection))
            yield change
            if not dry_run:
                change.settle()

    def _require_plausible(self, connection: Connection, now: datetime) -> None:
        if not self._today_is_stated:
            laptop_clock.require_plausible(connection, now)
