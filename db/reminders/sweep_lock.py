"""One sweep at a time on a register.

It is not the register's write lock, so staff work on while mail goes out. The system frees it
when its process dies, so the next sweep takes over at once, with no lease to wait out.
"""

import shutil
import sqlite3
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from zlib import crc32

from sqlalchemy import func, select

from db.database import Database
from db.engine.connections import allow_pauses
from db.engine.failures import explained
from db.queries.meta import REGISTER_ID, get_meta

WAIT_SECONDS = 30.0
_PAUSE_SECONDS = 0.1
# Any number: with the register's own, it names the lock on a PostgreSQL server.
_SWEEP_LOCK = 7111


@contextmanager
def sweep_lock(database: Database) -> Iterator[bool]:
    """Gives False when another sweep still runs after the wait."""
    with _file_lock(database.path) if database.path else _server_lock(database) as take:
        give_up = time.monotonic() + WAIT_SECONDS
        while not (taken := take()) and time.monotonic() < give_up:
            time.sleep(_PAUSE_SECONDS)
        yield taken


@contextmanager
def _server_lock(database: Database) -> Iterator[Callable[[], bool]]:
    with database.reading() as connection:
        register = crc32((get_meta(connection, REGISTER_ID) or "").encode()) >> 1
        attempt = select(func.pg_try_advisory_xact_lock(_SWEEP_LOCK, register))
        allow_pauses(connection)
        yield lambda: bool(connection.scalar(attempt))


@contextmanager
def _file_lock(register: Path) -> Iterator[Callable[[], bool]]:
    """SQLite locks an empty file for us, in the same way on every system.

    The file stays: removing it would let two sweeps each lock a file of their own.
    """
    register = register.resolve()
    path = register.with_name(register.name + ".sweep")
    with (
        explained(str(path)),
        closing(sqlite3.connect(path, timeout=0, isolation_level=None)) as lock,
    ):
        # Whoever may write the register may sweep it.
        with suppress(OSError):
            shutil.copymode(register, path)

        def take() -> bool:
            try:
                lock.execute("PRAGMA journal_mode = MEMORY")
                lock.execute("BEGIN IMMEDIATE")
            except sqlite3.OperationalError as error:
                if error.sqlite_errorcode & 0xFF != sqlite3.SQLITE_BUSY:
                    raise
            return lock.in_transaction

        yield take
