"""Look for damage in a register: in its file, its tables, its links and its values."""

import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path

from sqlalchemy import (
    Connection,
    Date,
    Table,
    exists,
    func,
    inspect,
    select,
)
from sqlalchemy.exc import NoResultFound

from db.engine.connections import is_sqlite, widen_cache
from db.engine.failures import Damaged
from db.journal.altered_records import find_alterations
from db.journal.entries import read_edits
from db.migrations import schema
from db.queries.meta import CHECKED_OUT, COPY_ID, REGISTER_ID, get_meta
from db.queries.packs import load_packs
from db.tables import RECORD_TYPES
from db.tables.derived import obligations, summaries
from db.tables.fleet import vessels
from db.tables.register import journal, meta
from scheduling.common.errors import RegisterError, SurveyMgrError
from scheduling.common.i18n import _
from scheduling.model.advice import Advice, Remedy

# The exceptions that can come from reading a value that survey-mgr did not write.
BAD_VALUE = (ValueError, LookupError, TypeError, AttributeError, ArithmeticError, NoResultFound)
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
    known = all(get_meta(connection, key) for key in (REGISTER_ID, COPY_ID))
    if not known or any("\0" in str(value) for value in connection.scalars(select(meta.c.value))):
        faults.append(_("The register's identity is missing."))
    elif checked_out := get_meta(connection, CHECKED_OUT):
        try:
            datetime.fromisoformat(checked_out)
        except ValueError:
            faults.append(_("The day of the checkout cannot be read."))
    return faults


def is_readable(connection: Connection) -> bool:
    """Whether the file and its tables are whole, whatever values they hold."""
    return not (_in_file(connection) or any(missing_parts(connection, list(RECORD_TYPES))))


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


def altered_register(display_name: str, record: str) -> RegisterError:
    """Build the refusal to go on from a register in which `record` differs from its digest."""
    problem = _("{place} holds an altered record. {record}", place=display_name, record=record)
    return RegisterError(Advice.of(problem, Remedy.CHECK))


def is_cut_short(connection: Connection) -> bool:
    """Whether a SQLite file ends before its header says it does.

    SQLite itself notices only whole pages that are missing, and reads the rest of one as zeros.
    """
    if not is_sqlite(connection):
        return False
    query = "SELECT file, page_size, page_count FROM pragma_database_list, pragma_page_size, "
    file, page, pages = connection.exec_driver_sql(query + "pragma_page_count").all()[0]
    size = Path(file).stat().st_size if file else 0
    return bool(size % page and size < page * pages)


def unreadable_json(connection: Connection, *, digested: bool = False) -> Iterator[str]:
    """Describe the columns that hold broken JSON: in the tables with digests, or in the others."""
    for table, record_type in RECORD_TYPES.items():
        if record_type.has_digests != digested:
            continue
        for column in (table.c[name] for name in record_type.json):
            query = select(column).where(column.is_not(None))
            with connection.scalars(query, execution_options={"yield_per": 500}) as texts:
                count = sum(not _is_json(table, text) for text in texts)
            if count:
                yield _("Rows whose {column} cannot be read: {count}.", column=column, count=count)


def unreadable_moments(connection: Connection) -> Iterator[str]:
    count = 0
    for at, entries in connection.execute(select(journal.c.at, func.count()).group_by("at")).all():
        try:
            datetime.fromisoformat(at)
        except BAD_VALUE:
            count += entries
    if count:
        yield _("Rows whose {column} is not a date: {count}.", column=journal.c.at, count=count)


def _is_json(table: Table, text: str) -> bool:
    try:
        if table is journal:
            pairs = (pair for edit in read_edits(text) for pair in (edit.fields or {}).values())
            return all(len(pair) == 2 for pair in pairs)
        json.loads(text)
    except BAD_VALUE:
        return False
    return True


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
    if find_damage(connection) or any(unreadable_json(connection)):
        return True
    in_use = set(connection.scalars(select(vessels.c.rules).distinct()))
    return bool(
        in_use - load_packs(connection).keys()
        or any(unknown_codes(connection))
        or any(unknown_codes(connection, derived=True))
        or any(_unreadable_dates(connection, [summaries, obligations]))
        or any(unreadable_json(connection, digested=True))
        or any(unreadable_moments(connection))
        or any(find_alterations(connection))
    )


def broken_links(connection: Connection, tables: Sequence[Table]) -> Iterator[str]:
    # SQLite can tell that there is none in less time than the queries below take to build.
    if is_sqlite(connection) and not connection.exec_driver_sql("PRAGMA foreign_key_check").first():
        return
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
    if is_cut_short(connection):
        return [_("The end of the file is missing.")]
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
        test = """count(*) FILTER (WHERE date("{0}", '+0 days') IS NOT "{0}")"""
        tests = ", ".join(test.format(column.name) for column in columns)
        counts = connection.exec_driver_sql(f'SELECT {tests} FROM "{table.name}"').one()
        for column, count in zip(columns, counts, strict=True):
            if count:
                yield _("Rows whose {column} is not a date: {count}.", column=column, count=count)
