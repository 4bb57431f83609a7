"""A register's location: a SQLite file or a PostgreSQL address. Nothing here reads its tables."""

import os
import re
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from zlib import crc32

from sqlalchemy import URL, Connection, Engine, make_url
from sqlalchemy.exc import ArgumentError

from db.engine import connections
from db.engine.failures import (
    NO_DATABASE,
    NOT_A_REGISTER,
    NotARegister,
    cannot_make,
    explained,
    failure,
)
from scheduling.common.errors import RegisterError
from scheduling.common.i18n import _
from scheduling.model.advice import Advice, Remedy

# Matches mistyped addresses too: taken for a file's name, one would be shown with its password.
_LIKE_AN_ADDRESS = re.compile(r"://|^postgres(ql)?:|\bpassword\s*=", re.IGNORECASE)
# After ? or @, another @ leaves it unclear where the password ends.
_UNCLEAR_PASSWORD = re.compile(r"[@?].*@", re.DOTALL)
_SMALLEST_DATABASE = 512


@dataclass(frozen=True, slots=True)
class Location:
    path: Path | None
    """The SQLite file. None on PostgreSQL."""
    display_name: str
    """The path or address to show in messages, never with a password."""
    engine: Engine
    backups: Path
    """The folder of the automatic backups."""

    @contextmanager
    def transaction(self, *, write: bool, foreign_keys: bool = True) -> Iterator[Connection]:
        """Open a transaction, which is rolled back unless the block commits."""
        driver_error = self.engine.dialect.loaded_dbapi.Error
        with (
            explained(self.display_name, driver_error, write=write),
            self.engine.connect() as connection,
        ):
            connections.begin(connection, write=write, foreign_keys=foreign_keys)
            yield connection

    def is_missing(self) -> bool:
        """Whether it names a file that is not there. Refuses what cannot be a database."""
        if self.path is None:
            return False
        try:
            found = self.path.stat()
        except (FileNotFoundError, NotADirectoryError):
            return True
        except (OSError, ValueError):
            return False  # Opening it gives the reason.
        if stat.S_ISDIR(found.st_mode):
            raise NotARegister(
                Advice.of(
                    _("{place} is a folder, and a register is a file.", place=self.display_name),
                    Remedy.NAME_REGISTER,
                )
            )
        if not stat.S_ISREG(found.st_mode):
            raise failure(NOT_A_REGISTER, self.display_name)
        # SQLite would take a file of one byte for an empty database, and write over it.
        if 0 < found.st_size < _SMALLEST_DATABASE:
            raise failure(NO_DATABASE, self.display_name)
        return False

    def make_file(self) -> None:
        """Make an empty file that only its owner can read. On PostgreSQL, do nothing."""
        if self.path is None:
            return
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            self.path.touch(mode=0o600)
        except OSError as error:
            raise cannot_make(self.display_name, error) from error


def locate(location: str | Path, data_folder: Path | None = None) -> Location:
    """Read a path or an address. A server's backups go under `data_folder`, a file's beside it."""
    if isinstance(location, Path) or not _LIKE_AN_ADDRESS.search(location):
        return file_location(location)
    try:
        url = make_url(location)
    except (ArgumentError, ValueError):
        url = None
    if url and url.get_backend_name() == "sqlite" and url.database:
        return file_location(url.database)
    if _UNCLEAR_PASSWORD.search(location):
        raise RegisterError(_("In the address's user and password, write @ as %40 and ? as %3F."))
    if url is None or url.get_backend_name() not in ("postgresql", "postgres"):
        raise _no_location()
    return _server_location(url, data_folder or Path.home())


def file_location(
    file: str | Path, *, shown_as: Path | None = None, read_only: bool = False
) -> Location:
    """Locate a SQLite file. `shown_as` replaces a temporary file's name in messages."""
    path = Path(os.path.expanduser(file)).absolute()  # noqa: PTH111 (this one never raises)
    engine = connections.sqlite_engine(path, read_only=read_only)
    return Location(path, str(shown_as or path), engine, Path(f"{path}.backups"))


def companions(path: Path) -> list[Path]:
    """List the rollback journal and WAL files that SQLite would apply to this database."""
    named = (Path(f"{path.resolve()}-{ending}") for ending in ("journal", "wal"))
    return [file for file in named if file.exists()]


def _server_location(url: URL, data_folder: Path) -> Location:
    try:
        engine = connections.postgresql_engine(url)
    except ImportError:
        raise RegisterError(
            _("PostgreSQL needs its driver. Install survey-mgr with the extra [postgresql].")
        ) from None
    except ArgumentError:
        raise _no_location() from None
    which = repr((url.host, url.port, url.database, *map(url.query.get, ("host", "options"))))
    name = re.sub(r"\W", "_", url.database or "register")
    folder = data_folder.absolute() / "backups" / f"{name}-{crc32(which.encode()):08x}"
    return Location(None, url.set(query={}).render_as_string(), engine, folder)


def _no_location() -> RegisterError:
    problem = _("A register is a file, or an address that starts with postgresql://.")
    return RegisterError(Advice.of(problem, Remedy.NAME_REGISTER))
