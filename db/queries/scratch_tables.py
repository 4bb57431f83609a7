"""Derived rows that last for one transaction, and can be queried like the stored ones."""

from collections.abc import Iterable, Sequence

from sqlalchemy import ARRAY, Column, Connection, FromClause, MetaData, Table, func, literal, select

from db.engine.connections import is_sqlite
from db.queries.derived_rows import Derived
from db.tables.derived import obligations, summaries

_MAY_MAKE_TABLES = """SELECT has_database_privilege(current_database(), 'TEMPORARY')
    AND current_setting('transaction_read_only') = 'off'"""


def scratch_tables(
    connection: Connection, batches: Iterable[Derived]
) -> tuple[FromClause, FromClause]:
    """Put derived rows where this transaction can query them. Gives summaries and obligations."""
    if is_sqlite(connection) or connection.exec_driver_sql(_MAY_MAKE_TABLES).scalar():
        tables = _temporary(connection, summaries), _temporary(connection, obligations)
        for derived in batches:
            derived.insert(connection, *tables)
        return tables
    # A read-only role, or a standby server, may make no table: the rows go in each query instead.
    found = list(batches)
    # A plan made without seeing the arrays takes them for ten rows, and joins row by row.
    connection.exec_driver_sql("SET LOCAL plan_cache_mode = force_custom_plan")
    return (
        _as_arrays(summaries, [row for derived in found for row in derived.summaries]),
        _as_arrays(obligations, [row for derived in found for row in derived.obligations]),
    )


def _temporary(connection: Connection, like: Table) -> Table:
    columns = (Column(c.name, c.type, primary_key=c.primary_key) for c in like.c)
    table = Table(f"{like.name}_then", MetaData(), *columns, prefixes=["TEMPORARY"])
    table.drop(connection, checkfirst=True)
    table.create(connection)
    return table


def _as_arrays(like: Table, rows: Sequence[Sequence[object]]) -> FromClause:
    arrays = (literal([row[n] for row in rows], ARRAY(c.type)) for n, c in enumerate(like.c))
    columns = (Column(c.name, c.type) for c in like.c)
    listed = func.unnest(*arrays).table_valued(*columns).render_derived()
    return select(listed).cte(f"{like.name}_then")
