"""Connections to SQLite and PostgreSQL, and how each begins a transaction."""

import sqlite3
from datetime import date
from pathlib import Path

from sqlalchemy import URL, Connection, Engine, NullPool, create_engine
from sqlalchemy.exc import ProgrammingError

BUSY_SECONDS = 30
# Not Alembic's default name, which another program's database could have too.
FORMAT_TABLE = "register_format"

# One lock for each register: 7111 is any number, and the second key is the register's schema.
_TAKE_WRITERS_TURN = f"""SELECT pg_advisory_xact_lock(7111, coalesce(
    (SELECT relnamespace FROM pg_class WHERE oid = to_regclass('{FORMAT_TABLE}')),
    (SELECT oid FROM pg_namespace WHERE nspname = current_schema()), 0)::int)"""
_UNDEFINED_TABLE = "42P01"

# Each end gives up on the other after about a minute of silence. The system answers these probes,
# so they never end a program that is only busy.
_CLIENT_OPTIONS = {
    "connect_timeout": 10,
    "keepalives_idle": 15,
    "keepalives_interval": 5,
    "tcp_user_timeout": 60_000,
}
# Set in each transaction: a pooler refuses them at connection, and shares out its sessions.
# A server on Windows lacks the last one, and would log that every time.
_WATCH_CLIENT = """SELECT set_config('tcp_keepalives_idle', '15', true),
    set_config('tcp_keepalives_interval', '5', true),
    CASE WHEN version() !~* 'windows|visual c|mingw'
        THEN set_config('tcp_user_timeout', '60000', true) END"""
# For a writer that the probes cannot see: one that is frozen, or behind a pooler. It bounds the
# pause between two statements, not the transaction.
LONGEST_PAUSE = "10min"

# Bulk inserts pass days straight to the driver, whose own adapter is deprecated.
sqlite3.register_adapter(date, date.isoformat)


def connect_sqlite(path: Path | None, *, read_only: bool = False) -> sqlite3.Connection:
    """Open a file that exists, or with None an empty database in memory."""
    mode = "ro" if read_only else "rw"
    target = f"{path.resolve().as_uri()}?mode={mode}" if path else "file::memory:"
    # SQLite takes a Windows share's host for a URI authority, and refuses it.
    if not target.startswith("file:///"):
        target = target.replace("file://", "file:////", 1)
    connection = sqlite3.connect(
        target, uri=True, timeout=BUSY_SECONDS, isolation_level=None, check_same_thread=False
    )
    # The rollback journal stays, not WAL: a register at rest is then one file, safe to copy.
    try:
        for pragma in ("foreign_keys = ON", "synchronous = FULL"):
            connection.execute(f"PRAGMA {pragma}")
    except sqlite3.Error:
        connection.close()
        raise
    except UnicodeDecodeError as error:
        # The driver failed to read SQLite's complaint, which quotes the broken schema.
        connection.close()
        raise sqlite3.DatabaseError("Could not decode the schema") from error
    return connection


def sqlite_engine(path: Path | None, *, read_only: bool = False) -> Engine:
    # No pool: between operations the file is closed, so Windows lets it be moved or replaced.
    return create_engine(
        "sqlite://", creator=lambda: connect_sqlite(path, read_only=read_only), poolclass=NullPool
    )


def postgresql_engine(url: URL) -> Engine:
    options = {name: url.query.get(name, value) for name, value in _CLIENT_OPTIONS.items()}
    return create_engine(
        url.set(drivername="postgresql+psycopg"),
        pool_pre_ping=True,
        max_overflow=-1,
        hide_parameters=True,
        # No prepared statements: behind a pooler, the next transaction is in another session.
        connect_args={**options, "client_encoding": "utf8", "prepare_threshold": None},
    )


def is_sqlite(connection: Connection) -> bool:
    return connection.dialect.name == "sqlite"


def begin(connection: Connection, *, write: bool, foreign_keys: bool = True) -> None:
    """Begin a transaction.

    A reader gets one snapshot. Writers go one at a time, so what one has read stays true. Only
    SQLite can leave `foreign_keys` unchecked, and only from a transaction's start.
    """
    if is_sqlite(connection):
        if not foreign_keys:
            connection.exec_driver_sql("PRAGMA foreign_keys = OFF")
        if write:
            widen_cache(connection)
        connection.exec_driver_sql("BEGIN IMMEDIATE" if write else "BEGIN")
    elif write:
        limit = f"SET LOCAL idle_in_transaction_session_timeout = '{LONGEST_PAUSE}'"
        _begin_on_server(connection, "READ COMMITTED", f"{limit}; {_TAKE_WRITERS_TURN}")
    else:
        _begin_reading_on_server(connection)


def allow_pauses(connection: Connection) -> None:
    """Let this transaction stand idle for as long as other work takes, if its client is there."""
    if not is_sqlite(connection):
        connection.exec_driver_sql("SET LOCAL idle_in_transaction_session_timeout = 0")


def widen_cache(connection: Connection) -> None:
    """Give SQLite a 64 MB cache, for work that rereads pages. A plain scan is quicker without."""
    connection.exec_driver_sql("PRAGMA cache_size = -65536")


def shut_out_readers(connection: Connection) -> None:
    """Lock readers out before tables are emptied or rewritten.

    PostgreSQL's snapshots do not hide such changes from them.
    """
    if not is_sqlite(connection):
        connection.exec_driver_sql(f"LOCK TABLE {FORMAT_TABLE} IN ACCESS EXCLUSIVE MODE")


def _begin_reading_on_server(connection: Connection) -> None:
    # The lock comes before the snapshot, so a reader waits out a restore and then sees all of it.
    try:
        lock = f"LOCK TABLE {FORMAT_TABLE} IN ACCESS SHARE MODE"
        _begin_on_server(connection, "REPEATABLE READ", lock)
    except ProgrammingError as error:
        if getattr(error.orig, "sqlstate", None) != _UNDEFINED_TABLE:
            raise
        connection.rollback()
        _begin_on_server(connection, "REPEATABLE READ")


def _begin_on_server(connection: Connection, isolation: str, lock: str = "") -> None:
    connection.exec_driver_sql(
        f"SET TRANSACTION ISOLATION LEVEL {isolation}; "
        f"SET LOCAL lock_timeout = '{BUSY_SECONDS}s'; {lock}; {_WATCH_CLIENT}"
    )
