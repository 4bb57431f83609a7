"""A register's database: where it is, and its transactions."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from sqlalchemy import Connection, Engine, make_url
from sqlalchemy.exc import ArgumentError

from db import deriving, engines, schema
from db.failures import explained
from scheduling.errors import NoRegister, RegisterError
from scheduling.messages import _


class Database:
    """With `create`, a missing register reads as empty and is made by the first write."""

    def __init__(self, location: str | Path, *, create: bool = False) -> None:
        self.path, self.place, self._engine = _locate(location)
        self._create = create
        with self.reading() as connection:
            outdated = deriving.is_outdated(connection)
        if outdated:
            # Without write access, readers work from the facts instead.
            with suppress(RegisterError), self.writing():
                pass

    def close(self) -> None:
        self._engine.dispose()

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        if self.path is None or os.path.exists(self.path):  # noqa: PTH110 (this one never raises)
            with self._transaction(self._engine, write=False) as connection:
                found = schema.format_of(connection, self.place)
                if found == schema.FORMATS[-1]:
                    yield connection
                    return
            if found:
                with self.writing() as connection:
                    yield connection
                return
        self._require_create()
        with self._transaction(engines.sqlite_engine(None), write=False) as connection:
            schema.create(connection)
            yield connection

    @contextmanager
    def writing(self, *, dry_run: bool = False) -> Iterator[Connection]:
        """Commits when the block ends well, and otherwise leaves nothing behind."""
        with self._file_made(), self._transaction(self._engine, write=True) as connection:
            self._bring_up_to_date(connection)
            yield connection
            if not dry_run:
                connection.commit()

    @contextmanager
    def _transaction(self, engine: Engine, *, write: bool) -> Iterator[Connection]:
        with explained(self.place), engine.connect() as connection:
            engines.begin(connection, write=write)
            yield connection

    def _bring_up_to_date(self, connection: Connection) -> None:
        found = schema.format_of(connection, self.place)
        if found is None:
            self._require_create()
            schema.create(connection)
        elif found != schema.FORMATS[-1]:
            schema.migrate(connection)
        if deriving.is_outdated(connection):
            deriving.rebuild(connection)

    @contextmanager
    def _file_made(self) -> Iterator[None]:
        if self.path is None or os.path.exists(self.path):  # noqa: PTH110
            yield
            return
        self._require_create()
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            self.path.touch(mode=0o600)
        except OSError as error:
            raise RegisterError(
                _(
                    "The register {place} cannot be made: {detail}. Name another with --db.",
                    place=self.place,
                    detail=error.strerror,
                )
            ) from error
        try:
            yield
        finally:
            with suppress(OSError):
                if self.path.stat().st_size == 0:
                    self.path.unlink()

    def _require_create(self) -> None:
        if not self._create:
            raise NoRegister(
                _(
                    "There is no register at {place} yet. Start one with “survey-mgr import "
                    "vessels FILE” or “survey-mgr vessel add”, or try “survey-mgr demo”.",
                    place=self.place,
                )
            )


def _locate(location: str | Path) -> tuple[Path | None, str, Engine]:
    """The file if it is one, the name to show (never with a password), and the engine."""
    if isinstance(location, Path) or "://" not in location:
        path = Path(os.path.expanduser(location)).absolute()  # noqa: PTH111 (this one never raises)
        return path, str(path), engines.sqlite_engine(path)
    try:
        url = make_url(location)
    except (ArgumentError, ValueError):
        url = None
    if url and url.get_backend_name() == "sqlite" and url.database:
        return _locate(Path(url.database))
    if url is None or url.get_backend_name() not in ("postgresql", "postgres"):
        raise RegisterError(_("--db takes a file, or an address that starts with postgresql://."))
    try:
        return None, url.set(query={}).render_as_string(), engines.postgresql_engine(url)
    except ImportError:
        raise RegisterError(
            _("PostgreSQL needs its driver. Install survey-mgr with the extra [postgresql].")
        ) from None
