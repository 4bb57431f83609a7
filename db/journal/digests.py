"""Work out records' digests, and keep them in step with what an operation writes."""

import sqlite3
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache, cached_property, partial
from hashlib import sha256
from typing import Any

from sqlalchemy import (
    Boolean,
    ColumnElement,
    Connection,
    Float,
    Integer,
    Table,
    bindparam,
    delete,
    select,
    type_coerce,
)
from sqlalchemy.types import NullType

from db.engine.bulk import batches, insert_rows, is_among
from db.queries.meta import CHECKED_OUT, get_meta
from db.tables import MERGED, RECORD_TYPES
from db.tables.record_digests import record_digests
from db.tables.register import journal

# A record's vessel or owner (or empty text), and its id.
Key = tuple[str, str]
# What a laptop hands back. In a field file all that is written to these tables gets a digest.
HANDED_BACK = (*MERGED, journal)

_LENGTH = 32


def digests_of(table: Table, names: Sequence[str], rows: Iterable[Sequence[Any]]) -> dict[Key, str]:
    """Give the digest of each row, whether it is about to be written or was read on either engine.

    It covers `name=value` of each column that is not null, so a new optional column changes none.
    Registers hold these digests, so the recipe never changes.
    """
    by_name = dict(zip(names, zip(*rows, strict=True), strict=False))
    if not by_name:
        return {}
    subjects = by_name.get(RECORD_TYPES[table].subject or "") or [None] * len(by_name["id"])
    keys = zip([subject or "" for subject in subjects], by_name["id"], strict=True)
    return dict(zip(keys, digests_of_columns(table, by_name), strict=True))


def digests_of_columns(table: Table, columns: Mapping[str, Sequence[Any]]) -> list[str]:
    """Give each row's digest from the values of each column, which is quicker than row by row."""
    spelt = []
    for name in sorted(columns):
        values = columns[name]
        if values.count(None) == len(values):
            continue
        if name in RECORD_TYPES[table].files:
            values = [sha256(v).hexdigest() if isinstance(v, bytes) else v for v in values]
        elif name in _numbers(table):
            values = [v + 0.0 if isinstance(v, int | float) else v for v in values]
        spelt.append(["" if value is None else f"{name}={value!s}\0" for value in values])
    return [sha256("".join(row).encode()).hexdigest()[:_LENGTH] for row in zip(*spelt, strict=True)]


def present_digests(
    connection: Connection, table: Table, *conditions: ColumnElement[bool]
) -> dict[Key, str]:
    """Work out the digests of rows as they are now, however spoilt their values."""
    found: dict[Key, str] = {}
    names = _covered(table)
    query = select(*(type_coerce(table.c[name], NullType()) for name in names)).where(*conditions)
    options = {"yield_per": 1} if RECORD_TYPES[table].files else {}
    with _any_text(connection), connection.execute(query, execution_options=options) as result:
        for rows in result.partitions(options.get("yield_per", 2000)):
            found |= digests_of(table, names, rows)
    return found


def stored_digests(connection: Connection, table: Table, subjects: Iterable[str]) -> dict[Key, str]:
    found: dict[Key, str] = {}
    c = record_digests.c
    query = select(c.subject_id, c.row_id, c.digest).where(c.table_name == table.name)
    for batch in batches(subjects):
        rows = connection.execute(query.where(is_among(connection, c.subject_id, batch))).all()
        found |= {(subject, id): digest for subject, id, digest in rows}
    return found


def replace_digests(
    connection: Connection, table: Table, digests: Mapping[Key, str | None]
) -> None:
    """Store these digests in place of any that are there. None stands for no record."""
    if not digests:
        return
    c = record_digests.c
    one = c.table_name == table.name, c.subject_id == bindparam("of"), c.row_id == bindparam("id")
    connection.execute(delete(record_digests).where(*one), [{"of": s, "id": i} for s, i in digests])
    _insert(connection, table, digests)


class DigestKeeper:
    """Keeps the digests right through one transaction. Every writer of records reports to it.

    A record that was altered behind the program's back keeps its old digest, whatever is done to
    it afterwards, so that it is still found.
    """

    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        # Each changed row's digest before its first change. None once it is deleted.
        self._before: dict[Table, dict[Key, str | None]] = defaultdict(dict)

    def inserted(self, table: Table, names: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
        if self._keeps(table):
            new = digests_of(table, names, rows)
            # A record that was lost may come again. It is sound only if it is the same.
            lost = {} if table is journal else self._stored(table, new)
            _insert(self._connection, table, {k: v for k, v in new.items() if k not in lost})

    def updating(self, table: Table, row: Mapping[str, Any]) -> None:
        """Note a row that is about to be changed."""
        if not self._keeps(table) or _key(table, row) in self._before[table]:
            return
        names = _covered(table)
        if all(name in row for name in names):
            self._before[table] |= digests_of(table, names, [[row[name] for name in names]])
        else:
            self._before[table] |= present_digests(self._connection, table, table.c.id == row["id"])

    def deleted(self, table: Table, row: Mapping[str, Any]) -> None:
        if self._keeps(table):
            self._before[table][_key(table, row)] = None

    def settle(self) -> None:
        """Write the digests of the rows that were changed or deleted."""
        for table, before in self._before.items():
            required = RECORD_TYPES[table].has_digests
            for keys in batches(before):
                stored = self._stored(table, keys)
                among = is_among(self._connection, table.c.id, [id for _subject, id in keys])
                now = present_digests(self._connection, table, among)
                sound = [
                    key
                    for key in keys
                    if before[key] in (None, stored.get(key)) or not (required or key in stored)
                ]
                replace_digests(self._connection, table, {key: now.get(key) for key in sound})
        self._before.clear()

    def _stored(self, table: Table, keys: Collection[Key]) -> dict[Key, str]:
        return stored_digests(self._connection, table, {subject for subject, _id in keys})

    def _keeps(self, table: Table) -> bool:
        return RECORD_TYPES[table].has_digests or (table in HANDED_BACK and self._in_field)

    @cached_property
    def _in_field(self) -> bool:
        return get_meta(self._connection, CHECKED_OUT) is not None


def _key(table: Table, row: Mapping[str, Any]) -> Key:
    return RECORD_TYPES[table].subject_of(row) or "", row["id"]


def _insert(connection: Connection, table: Table, digests: Mapping[Key, str | None]) -> None:
    name = str(table.name)
    rows = [(name, subject, id, digest) for (subject, id), digest in digests.items() if digest]
    insert_rows(connection, record_digests, record_digests.c.keys(), rows)


@cache
def _covered(table: Table) -> list[str]:
    """Every column but the journal's `seq`, which the database gives."""
    return [column.name for column in table.c if column is not table.autoincrement_column]


@cache
def _numbers(table: Table) -> set[str]:
    return {c.name for c in table.c if isinstance(c.type, Boolean | Integer | Float)}


@contextmanager
def _any_text(connection: Connection) -> Iterator[None]:
    """Let SQLite give text that is no longer UTF-8, so that its record can be named."""
    driver = connection.connection.driver_connection
    if not isinstance(driver, sqlite3.Connection):
        yield
        return
    driver.text_factory = partial(str, encoding="utf-8", errors="replace")
    try:
        yield
    finally:
        driver.text_factory = str
