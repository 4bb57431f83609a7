"""Reading and writing many rows at once."""

import gc
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import islice
from typing import Any, TypeVar

from sqlalchemy import ColumnElement, Connection, Row, Select, Table

T = TypeVar("T")
AnyRow = Row[*tuple[Any, ...]]
AnySelect = Select[*tuple[Any, ...]]

# Well under the number of parameters that either engine takes in one statement.
BATCH = 2000


def batches(items: Iterable[T], size: int = BATCH) -> Iterator[list[T]]:
    iterator = iter(items)
    while batch := list(islice(iterator, size)):
        yield batch


def rows_where_in(
    connection: Connection, query: AnySelect, column: ColumnElement[Any], values: Iterable[object]
) -> Iterator[AnyRow]:
    """`query WHERE column IN values`, for any number of values."""
    for batch in batches(values):
        yield from connection.execute(query.where(column.in_(batch))).all()


def insert_rows(
    connection: Connection, table: Table, columns: Iterable[str], rows: Sequence[Sequence[object]]
) -> None:
    """Insert tuples straight through the driver, which takes a third of Core's time."""
    if not rows:
        return
    quote = connection.dialect.identifier_preparer.quote
    names = [quote(column) for column in columns]
    mark = "?" if connection.dialect.paramstyle == "qmark" else "%s"
    values = ", ".join([mark] * len(names))
    statement = f"INSERT INTO {quote(table.name)} ({', '.join(names)}) VALUES ({values})"
    connection.exec_driver_sql(statement, rows)


@contextmanager
def collector_paused() -> Iterator[None]:
    """Bulk work makes millions of objects and no cycles, which the collector would keep walking."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
