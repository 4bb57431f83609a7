"""Fill a field file: copy some vessels, and nothing of the others, into an empty register."""

from collections.abc import Collection, Iterator

from sqlalchemy import ColumnElement, Connection, Table, func, select

from db.backup.table_copy import copy_rows
from db.engine.bulk import batches, insert_rows, is_among, rows_where_in
from db.journal.altered_records import INHERITED, find_alterations, set_digests
from db.journal.entries import read_edits, write_edits
from db.queries import derived_rows
from db.queries.derived_rows import Progress
from db.queries.meta import CHECKED_OUT, REGISTER_ID, RESTORES, get_meta, set_meta
from db.tables import MERGED, MERGED_BY_NAME, RECORD_TYPES
from db.tables.fleet import owners, vessels
from db.tables.record_digests import record_digests
from db.tables.record_types import Travel
from db.tables.register import journal

# In a field file's meta: the office's last journal entry when the file was written.
OFFICE_ENTRY = "office_entry"

_ENTRY_COLUMNS = ("seq", "id", "at", "actor", "origin", "operation", "subject_id", "changes")


def extract(
    office: Connection,
    file: Connection,
    vessel_ids: Collection[str],
    moment: str,
    progress: Progress | None = None,
) -> None:
    """Copy these vessels, their owners and their history into `file`, which keeps its copy id."""
    owner_ids = _owners_of(office, vessel_ids)
    for table in MERGED:
        for conditions in _selections(table, vessel_ids, owner_ids):
            copy_rows(office, file, table, *conditions)
    _copy_digests(office, file, ["", *vessel_ids, *owner_ids])
    for entries in batches(_history(office, [*vessel_ids, *owner_ids])):
        insert_rows(file, journal, _ENTRY_COLUMNS, entries)
    last = select(func.max(journal.c.seq)).scalar_subquery()
    set_meta(file, OFFICE_ENTRY, office.scalar(select(journal.c.id).where(journal.c.seq == last)))
    for key in REGISTER_ID, RESTORES:
        set_meta(file, key, get_meta(office, key))
    set_meta(file, CHECKED_OUT, moment)
    derived_rows.rebuild(file, progress)


def _copy_digests(office: Connection, file: Connection, subject_ids: list[str]) -> None:
    c = record_digests.c
    for table in MERGED:
        if RECORD_TYPES[table].has_digests:
            for ids in batches(subject_ids):
                wanted = c.table_name == table.name, is_among(office, c.subject_id, ids)
                copy_rows(office, file, record_digests, *wanted)
    set_digests(file, find_alterations(file), INHERITED)


def _owners_of(office: Connection, vessel_ids: Collection[str]) -> set[str]:
    """Find these vessels' owners, and the records merged into them, which are the same people."""
    owned = rows_where_in(office, select(vessels.c.owner_id), vessels.c.id, vessel_ids)
    ids = {row.owner_id for row in owned if row.owner_id}
    merged = select(owners.c.id, owners.c.merged_into).where(owners.c.merged_into.is_not(None))
    return ids | {id for id, survivor in office.execute(merged) if survivor in ids}


def _selections(
    table: Table, vessel_ids: Collection[str], owner_ids: Collection[str]
) -> list[tuple[ColumnElement[bool], ...]]:
    """Give the WHERE conditions of each batch of the table's rows that goes into the file."""
    record_type = RECORD_TYPES[table]
    if record_type.travel is Travel.WHOLE:
        return [()]
    column = table.c[str(record_type.subject)]
    return [(column.in_(ids),) for ids in batches(owner_ids if record_type.owner else vessel_ids)]


def _history(office: Connection, subject_ids: list[str]) -> Iterator[tuple[object, ...]]:
    query = select(*journal.c[_ENTRY_COLUMNS])
    of_the_register = office.execute(query.where(journal.c.subject_id.is_(None))).all()
    for rows in of_the_register, rows_where_in(office, query, journal.c.subject_id, subject_ids):
        for *entry, changes in rows:
            edits = read_edits(changes)
            if kept := [edit for edit in edits if edit.table in MERGED_BY_NAME]:
                yield (*entry, changes if kept == edits else write_edits(kept))
