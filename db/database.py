"""A register's database, and its transactions."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path

from sqlalchemy import Connection

from db.damage import diagnosed
from db.engine import connections
from db.engine.location import Location, locate
from db.format_upgrade import upgrade
from db.migrations import schema
from db.queries import derived_rows
from scheduling.common.errors import NoRegister, RegisterError
from scheduling.common.i18n import _
from scheduling.common.temporary_files import clear_abandoned
from scheduling.model.advice import Advice, Remedy


class Database:
    """A register's database, which is upgraded and rebuilt as needed when it is used.

    With `create`, a missing register reads as empty and is made by the first write. `data_folder`
    is where the backups of a PostgreSQL register go.
    """

    def __init__(
        self,
        location: str | Path | Location,
        *,
        create: bool = False,
        data_folder: Path | None = None,
    ) -> None:
        self.location = (
            location if isinstance(location, Location) else locate(location, data_folder)
        )
        self.path, self.display_name = self.location.path, self.location.display_name
        self._create = create
        self._clear_abandoned_copies()
        try:
            self._refresh_derived_rows()
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        self.location.engine.dispose()

    def exists(self) -> bool:
        """Whether the register has been made, which its first write does."""
        if self.location.is_missing():
            return False
        with self.location.transaction(write=False) as connection:
            return schema.format_of(connection, self.display_name) is not None

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        while not self.location.is_missing():
            with self.location.transaction(write=False) as connection:
                found = schema.format_of(connection, self.display_name)
                if found == schema.FORMATS[-1]:
                    with diagnosed(connection, self.display_name):
                        yield connection
                    return
            if found is None:
                break
            self._upgrade()
        with self._in_memory() as connection:
            yield connection

    @contextmanager
    def writing(self, *, dry_run: bool = False) -> Iterator[Connection]:
        """Open a write transaction. It commits unless the block raises or this is a dry run."""
        if dry_run and self.location.is_missing():
            with self._in_memory() as connection:
                yield connection
            return
        with self._current_turn() as connection, diagnosed(connection, self.display_name):
            if derived_rows.is_outdated(connection):
                derived_rows.rebuild(connection)
            yield connection
            if not dry_run:
                connection.commit()

    @contextmanager
    def _current_turn(self) -> Iterator[Connection]:
        """Begin a write transaction, first making or upgrading the register if it needs that."""
        while True:
            with self._file_made(), self._writers_turn() as turn:
                if turn is None:
                    continue
                found = schema.format_of(turn, self.display_name)
                if found is None:
                    self._require_create()
                    schema.create(turn)
                if found in (None, schema.FORMATS[-1]):
                    yield turn
                    return
            self._upgrade()

    def _clear_abandoned_copies(self) -> None:
        clear_abandoned()
        clear_abandoned(self.location.backups)
        if self.path:
            clear_abandoned(self.path.parent)

    def _refresh_derived_rows(self) -> None:
        with self.reading() as connection:
            outdated = derived_rows.is_outdated(connection)
        if outdated:
            # Without write access, readers work from the facts instead.
            with suppress(RegisterError), self.writing():
                pass

    def _upgrade(self) -> None:
        upgrade(self.location)

    @contextmanager
    def _in_memory(self) -> Iterator[Connection]:
        self._require_create()
        nowhere = replace(self.location, engine=connections.sqlite_engine(None))
        with nowhere.transaction(write=True) as connection:
            schema.create(connection)
            yield connection

    @contextmanager
    def _writers_turn(self) -> Iterator[Connection | None]:
        """Wait for the write lock, and yield the connection that holds it.

        Yields None if the file was removed or replaced meanwhile, since writes to it would be lost.
        """
        waited_for, began = _identity(self.path), False
        try:
            with self.location.transaction(write=True) as connection:
                began = True
                yield connection if _identity(self.path) == waited_for else None
        except RegisterError:
            if began or not (self.location.is_missing() or _identity(self.path) != waited_for):
                raise
            yield None

    @contextmanager
    def _file_made(self) -> Iterator[None]:
        if not self.location.is_missing():
            yield
            return
        self._require_create()
        self.location.make_file()
        try:
            yield
        finally:
            with suppress(OSError, RegisterError):
                self._remove_if_empty()

    def _remove_if_empty(self) -> None:
        if self.path is None or self.path.stat().st_size:
            return
        if os.name == "nt":
            self.path.unlink()  # Windows refuses while another process has it open.
            return
        # Another process may be making its first change, which is not in the file yet.
        with self._writers_turn() as turn:
            if turn is not None and not self.path.stat().st_size:
                self.path.unlink()

    def _require_create(self) -> None:
        if not self._create:
            raise NoRegister(
                Advice.of(
                    _("There is no register at {place} yet.", place=self.display_name),
                    Remedy.START_REGISTER,
                )
            )


def _identity(path: Path | None) -> int | None:
    try:
        return path.stat().st_ino if path else None
    except (OSError, ValueError):
        return None
