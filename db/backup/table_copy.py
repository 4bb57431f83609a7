"""Copy rows from one register to another, on either engine. Nothing is journalled."""

from collections.abc import Iterator, Sequence
from typing import Any

from sqlalchemy import ColumnElement, Connection, LargeBinary, Table, delete, func, select

from db.engine.bulk import BATCH, AnyRow, insert_rows
from db.engine.connections import is_sqlite, shut_out_readers
from db.queries.derived_rows import Progress
from db.tables import metadata


def copy_rows(
    source: Connection, target: Connection, table: Table, *conditions: ColumnElement[bool]
) -> int:
    """Copy the rows that meet the conditions, unchanged. Gives their number."""
    return sum(_copied_batches(source, target, table, conditions))


def copy_tables(
    source: Connection,
    target: Connection,
    tables: Sequence[Table] | None = None,
    progress: Progress | None = None,
) -> int:
    """Make the target's tables hold just what the source's do. Gives the number of rows.

    By default that is every table, so the target takes the source's identity too.
    """
    tables = metadata.sorted_tables if tables is None else tables
    total, done = sum(count_rows(source, table) for table in tables), 0
    _empty(target, tables)
    for table in tables:
        for copied in _copied_batches(source, target, table, ()):
            done += copied
            if progress:
                progress(done, total)
    if not is_sqlite(target):
        target.exec_driver_sql(f"ANALYZE {_names(target, tables)}")
    return done


def count_rows(connection: Connection, table: Table) -> int:
    return connection.execute(select(func.count()).select_from(table)).scalar_one()


def _copied_batches(
    source: Connection, target: Connection, table: Table, conditions: Sequence[ColumnElement[bool]]
) -> Iterator[int]:
    for rows in _read(source, table, conditions):
        _write(target, table, rows)
        yield len(rows)
    _move_sequence(target, table)


def _read(
    source: Connection, table: Table, conditions: Sequence[ColumnElement[bool]]
) -> Iterator[Sequence[AnyRow]]:
    query = select(table).where(*conditions).order_by(*table.primary_key)
    if any(isinstance(column.type, LargeBinary) for column in table.c):
        # Each photo is megabytes, and SQLite sorts whole rows in memory: so sort the keys alone.
        for key in source.execute(query.with_only_columns(*table.primary_key)).all():
            yield source.execute(select(table).filter_by(**key._asdict())).all()
        return
    with source.execute(query, execution_options={"yield_per": BATCH}) as result:
        yield from result.partitions(BATCH)


def _write(target: Connection, table: Table, rows: Sequence[AnyRow]) -> None:
    if is_sqlite(target):
        insert_rows(target, table, table.c.keys(), [tuple(row) for row in rows])
        return
    driver: Any = target.connection.driver_connection
    statement = f"COPY {_names(target, [table])} ({_names(target, list(table.c))}) FROM STDIN"
    with driver.cursor() as cursor, cursor.copy(statement) as copy:
        for row in rows:
            copy.write_row(row)


def _empty(target: Connection, tables: Sequence[Table]) -> None:
    if is_sqlite(target):
        for table in reversed(tables):
            target.execute(delete(table))
    else:
        # DELETE would scan a child table once for each parent row.
        shut_out_readers(target)
        target.exec_driver_sql(f"TRUNCATE {_names(target, tables)}")


def _move_sequence(target: Connection, table: Table) -> None:
    """Advance PostgreSQL's sequence past the copied rows. Never back: a rollback cannot undo it."""
    column = table.autoincrement_column
    if column is not None and not is_sqlite(target):
        sequence = func.pg_get_serial_sequence(_names(target, [table]), column.name)
        highest = select(func.max(column)).scalar_subquery()
        target.execute(
            select(func.setval(sequence, func.greatest(highest, func.nextval(sequence))))
        )


def _names(connection: Connection, named: Sequence[Any]) -> str:
    return ", ".join(connection.dialect.identifier_preparer.quote(each.name) for each in named)
