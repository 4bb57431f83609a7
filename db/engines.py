"""Connections to SQLite and PostgreSQL, and how each begins a transaction."""

import sqlite3
from datetime import date
from pathlib import Path

from sqlalchemy import URL, Connection, Engine, NullPool, create_engine

BUSY_SECONDS = 30
# Any number: every writer to one PostgreSQL register takes this lock.
_WRITER_LOCK = 7111_2002

# Bulk inserts pass days straight to the driver, whose own adapter is deprecated.
sqlite3.register_adapter(date, date.isoformat)


def connect_sqlite(path: Path | None) -> sqlite3.Connection:
    """Open a file that exists, or with None an empty database in memory."""
    target = f"{path.resolve().as_uri()}?mode=rw" if path else "file::memory:"
    # SQLite takes a Windows share's host for a URI authority, and refuses it.
    if not target.startswith("file:///"):
        target = target.replace("file://", "file:////", 1)
    connection = sqlite3.connect(
        target, uri=True, timeout=BUSY_SECONDS, isolation_level=None, check_same_thread=False
    )
    # The rollback journal stays, not WAL: a register at rest is then one file, safe to copy.
    try:
        for pragma in ("foreign_keys = ON", "synchronous = FULL", "cache_size = -65536"):
            connection.execute(f"PRAGMA {pragma}")
    except sqlite3.Error:
        connection.close()
        raise
    return connection


def sqlite_engine(path: Path | None) -> Engine:
    # No pool: between operations the file is closed, so Windows lets it be moved or replaced.
    return create_engine("sqlite://", creator=lambda: connect_sqlite(path), poolclass=NullPool)


def postgresql_engine(url: URL) -> Engine:
    return create_engine(
        url.set(drivername="postgresql+psycopg"),
        pool_pre_ping=True,
        hide_parameters=True,
        connect_args={"connect_timeout": 10, "client_encoding": "utf8"},
    )


def begin(connection: Connection, *, write: bool) -> None:
    """A reader gets one snapshot. Writers go one at a time, so what one has read stays true."""
    if connection.dialect.name == "sqlite":
        connection.exec_driver_sql("BEGIN IMMEDIATE" if write else "BEGIN")
    elif write:
        connection.exec_driver_sql(f"SET LOCAL lock_timeout = '{BUSY_SECONDS}s'")
        connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_WRITER_LOCK})")
    else:
        connection.exec_driver_sql("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")
