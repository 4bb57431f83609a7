"""Look for damage in a register: in its file, its tables, its links and its values."""

import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from sqlalchemy import Connection, Date, Table, exists, func, inspect, select

from db.engine.connections import is_sqlite, widen_cache
from db.engine.failures import Damaged
from db.migrations import schema
from db.queries.meta import COPY_ID, REGISTER_ID, get_meta
from db.queries.packs import load_packs
from db.tables import RECORD_TYPES
from db.tables.derived import obligations, summaries
from db.tables.fleet import vessels
from db.tables.register import settings
from scheduling.common.errors import SurveyMgrError
from scheduling.common.i18n import _
from scheduling.model.advice import Advice, Remedy

# The exceptions that can come from reading a value that survey-mgr did not write.
BAD_VALUE = (ValueError, LookupError, TypeError, AttributeError, OverflowError)
_MOST_FILE_FAULTS = 5


def find_damage(connection: Connection, format: str | None = None) -> list[str]:
    """Describe any damage. Each check runs only if those before it found nothing."""
    if faults := _in_file(connection):
        return faults
    tables = schema.tables_of(connection, format or schema.FORMATS[-1])
    if faults := list(missing_parts(connection, tables)):
        return faults
    # A rebuild mends the derived tables, so a bad date there is no reason to restore a backup.
    records = [table for table in tables if table.name not in (summaries.name, obligations.name)]
    faults = [*broken_links(connection, records), *_unreadable_dates(connection, records)]
    if not all(get_meta(connection, key) for key in (REGISTER_ID, COPY_ID)):
        faults.append(_("The register's identity is missing."))
    return faults


@contextmanager
def diagnosed(connection: Connection, display_name: str) -> Iterator[None]:
    """Turn a crash in the block into `Damaged`, if the register holds a bad value.

    A database returns a spoilt value without complaint, and it is the code that uses it that fails.
    """
    try:
        yield
    except BAD_VALUE as error:
        if isinstance(error, SurveyMgrError):
            raise
        if _holds_a_bad_value(connection):
            raise Damaged(
                Advice.of(
                    _("The register {place} holds a damaged value.", place=display_name),
                    Remedy.CHECK,
                )
            ) from error
        raise


def unknown_codes(connection: Connection, *, derived: bool = False) -> Iterator[str]:
    """Describe the columns that hold unknown codes: in the records, or in the derived rows."""
    for table, record_type in RECORD_TYPES.items():
        if (table in (summaries, obligations)) != derived:
            continue
        for name in record_type.codes:
            column = table.c[name]
            query = select(column, func.count()).where(column.is_not(None)).group_by(column)
            found = connection.execute(query).all()
            if count := sum(n for code, n in found if None in record_type.terms_in(name, code)):
                yield _(
                    "Rows whose {column} is not a known code: {count}.", column=column, count=count
                )


def _holds_a_bad_value(connection: Connection) -> bool:
    if find_damage(connection):
        return True
    try:
        for value in connection.scalars(select(settings.c.value)).all():
            json.loads(value)
    except BAD_VALUE:
        return True
    in_use = set(connection.scalars(select(vessels.c.rules).distinct()))
    return bool(
        in_use - load_packs(connection).keys()
        or any(unknown_codes(connection))
        or any(unknown_codes(connection, derived=True))
        or any(_unreadable_dates(connection, [summaries, obligations]))
    )


def broken_links(connection: Connection, tables: Sequence[Table]) -> Iterator[str]:
    for table in tables:
        for key in sorted(table.foreign_keys, key=lambda key: key.parent.name):
            parent = key.column.table.alias()
            is_there = exists().where(parent.c[key.column.name] == key.parent)
            query = select(func.count()).where(key.parent.is_not(None), ~is_there)
            if count := connection.scalar(query):
                yield _(
                    "Rows whose {column} names a record that is missing: {count}.",
                    column=key.parent,
                    count=count,
                )


def _in_file(connection: Connection) -> list[str]:
    if not is_sqlite(connection):
        return []
    widen_cache(connection)
    found = connection.exec_driver_sql(f"PRAGMA integrity_check({_MOST_FILE_FAULTS})").scalars()
    lines = [line for text in found if text != "ok" for line in text.splitlines()]
    return [_("SQLite reports: {detail}.", detail=line) for line in lines if line[:3] != "***"]


def missing_parts(connection: Connection, tables: Sequence[Table]) -> Iterator[str]:
    found = inspect(connection).get_multi_columns()
    for table in tables:
        if (None, table.name) not in found:
            yield _("The table {table} is missing.", table=table.name)
            continue
        names = {column["name"] for column in found[None, table.name]}
        for column in table.c:
            if column.name not in names:
                yield _("The column {column} is missing.", column=column)


def _unreadable_dates(connection: Connection, tables: Sequence[Table]) -> Iterator[str]:
    """Describe the date columns that hold other things, as SQLite lets another program write."""
    if not is_sqlite(connection):
        return
    for table in tables:
        columns = [column for column in table.c if isinstance(column.type, Date)]
        if not columns:
            continue
        tests = (func.date(column, "+0 days").is_distinct_from(column) for column in columns)
        counts = connection.execute(select(*(func.count().filter(test) for test in tests))).one()
        for column, count in zip(columns, counts, strict=True):
            if count:
                yield _("Rows whose {column} is not a date: {count}.", column=column, count=count)
