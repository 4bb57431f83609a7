"""Reading and writing many rows at once."""

import gc
import json
import math
import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from enum import StrEnum
from itertools import chain, islice
from types import NoneType
from typing import Any, TypeVar

from sqlalchemy import ColumnElement, Connection, Row, Select, Table, func, select

from db.engine.connections import is_sqlite

T = TypeVar("T")
AnyRow = Row[*tuple[Any, ...]]
AnySelect = Select[*tuple[Any, ...]]

# Well under the number of parameters that either engine takes in one statement.
BATCH = 2000
# With fewer rows than this, the bulk shortcuts for SQLite cost more than they save.
MANY = 100
_ROWS_A_STATEMENT = 250
_MOST_PARAMETERS = 32_766 if sqlite3.sqlite_version_info >= (3, 32) else 999
_BOUND_DIRECTLY = {str, int, float}
_FEW_VALUES = {date, bool, NoneType}


def batches(items: Iterable[T], size: int = BATCH) -> Iterator[list[T]]:
    iterator = iter(items)
    while batch := list(islice(iterator, size)):
        yield batch


def is_among(
    connection: Connection, column: ColumnElement[Any], batch: Sequence[object]
) -> ColumnElement[bool]:
    """Build `column IN batch`. SQLite gets many values as one JSON text: binding each is slow."""
    if len(batch) < MANY or not is_sqlite(connection) or set(map(type, batch)) != {str}:
        return column.in_(batch)
    return column.in_(select(func.json_each(json.dumps(batch)).table_valued("value").c.value))


def rows_where_in(
    connection: Connection, query: AnySelect, column: ColumnElement[Any], values: Iterable[object]
) -> Iterator[AnyRow]:
    """`query WHERE column IN values`, for any number of values."""
    return chain.from_iterable(
        connection.execute(query.where(is_among(connection, column, batch))).all()
        for batch in batches(values)
    )


def insert_rows(
    connection: Connection, table: Table, columns: Iterable[str], rows: Sequence[Sequence[object]]
) -> None:
    """Insert tuples straight through the driver, which takes a third of Core's time."""
    if not rows:
        return
    quote = connection.dialect.identifier_preparer.quote
    names = [quote(column) for column in columns]
    mark = "?" if connection.dialect.paramstyle == "qmark" else "%s"
    values = f"({', '.join([mark] * len(names))})"
    statement = f"INSERT INTO {quote(table.name)} ({', '.join(names)}) VALUES {values}"
    if len(rows) >= MANY and is_sqlite(connection):
        rows = list(zip(*map(_for_sqlite, zip(*rows, strict=True)), strict=True))
        # Many rows a statement, so that SQLite opens the table and its indexes once for them all.
        size = min(_ROWS_A_STATEMENT, _MOST_PARAMETERS // len(names))
        cells = chain.from_iterable(rows)
        if groups := list(zip(*[cells] * (size * len(names)), strict=False)):
            connection.exec_driver_sql(statement + f", {values}" * (size - 1), groups)
        rows = rows[len(groups) * size :]
    if rows:
        connection.exec_driver_sql(statement, rows)


@contextmanager
def indexed_afterwards(connection: Connection, *tables: Table) -> Iterator[None]:
    """Drop these tables' indexes for a block that writes most of their rows, then remake them.

    Sorting once is quicker than keeping indexes in order. It is not done on PostgreSQL, where it
    would lock readers out. After an error the rollback restores the indexes.
    """
    indexes = [index for table in tables for index in table.indexes if is_sqlite(connection)]
    for index in indexes:
        index.drop(connection, checkfirst=True)
    yield
    for index in indexes:
        index.create(connection)


@contextmanager
def collector_paused() -> Iterator[None]:
    """Pause the garbage collector: bulk work makes millions of objects to scan, and no cycles."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def _for_sqlite(column: Sequence[object]) -> Iterable[object]:
    """Convert a column's values to text and numbers.

    SQLite's driver binds those four times as fast as days, terms, flags and None.
    """
    types = set(map(type, column))
    if types <= _BOUND_DIRECTLY:
        return column
    if types <= _FEW_VALUES or all(issubclass(kind, StrEnum) for kind in types):
        return map(_CONVERTED.__getitem__, column)
    return [math.nan if value is None else value for value in column]


class _Converted(dict[object, object]):
    def __missing__(self, value: date | StrEnum) -> object:
        self[value] = text = str(value)
        return text


# SQLite stores NaN as NULL.
_CONVERTED = _Converted({None: math.nan, False: 0, True: 1})
