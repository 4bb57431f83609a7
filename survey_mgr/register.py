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
    """Open a file or a postgresql:// address; by default SURVEY_MGR_DB or the user's own.

    With `create`, a missing register reads as empty and is made by the first change.
    `clock` gives the present moment, with a time zone.
    """
    place = os.fspath(location) if location else preferences.default_register()
    actor = read_text(actor, "actor") or preferences.user()
    database = Database(place, create=create, data_folder=preferences.data_folder())
    return Register(database, actor, clock or (lambda: datetime.now(UTC)))


class Register:
    """Safe to share between threads: each operation is a transaction of its own.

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
        self.database.close()

    @property
    def place(self) -> str:
        """Where it is, without any password."""
        return self.database.place

    @property
    def path(self) -> Path | None:
        """None on PostgreSQL."""
        return self.database.path

    def today(self) -> date:
        """In the register's time zone."""
        with self.reading() as connection:
            return self.day(connection)

    def is_field_file(self) -> bool:
        with self.reading() as connection:
            return get_meta(connection, CHECKED_OUT) is not None

    def day(self, connection: Connection, as_of: Day | None = None) -> date:
        """The day asked about, or today."""
        return read_date(as_of, "as_of") or (
            self.now().astimezone(ZoneInfo(load_settings(connection).time_zone)).date()
        )

    def reading(self) -> AbstractContextManager[Connection]:
        return self.database.reading()

    @contextmanager
    def writing(self, operation: str, *, dry_run: bool = False) -> Iterator[Change]:
        """`operation` is the journal's name for it, such as survey.record."""
        with self.database.writing(dry_run=dry_run) as connection:
            change = Change(connection, operation, self.actor, self.now(), self.day(connection))
            yield change
            if not dry_run:
                change.settle()
