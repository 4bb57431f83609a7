"""Find the records that differ from their digests: changed, deleted or added from outside."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from sqlalchemy import Connection, Table, func, select

from db.engine.bulk import batches, is_among
from db.engine.ids import short_id
from db.journal.digests import HANDED_BACK, present_digests, replace_digests, stored_digests
from db.tables import RECORD_TYPES
from db.tables.fleet import vessels
from db.tables.record_digests import record_digests
from scheduling.common.i18n import N_, _

# These stand in a digest's place, and match no record.
# The migration from format 0001 found the record damaged.
DAMAGED_EARLIER = "damaged"
# In a field file: the office's record was altered already. That must not bar the check-in.
INHERITED = "inherited"
# Such a record came back from that field file, as after a restore.
HANDED_BACK_ALTERED = "altered"


class Alteration(NamedTuple):
    table: Table
    subject_id: str
    id: str
    stored: str | None
    present: str | None

    def registration(self, connection: Connection) -> str | None:
        query = select(vessels.c.registration).where(vessels.c.id == self.subject_id)
        found: str | None = connection.scalar(query)
        return found

    def describe(self, connection: Connection, title: str | None = None) -> str:
        """Say which record it is, by `title` or else by its type, and what became of it."""
        if self.present is None:
            message = N_("{record}, id {id}, is missing.")
        elif self.stored is None:
            message = N_("{record}, id {id}, was not entered through survey-mgr.")
        elif self.stored == DAMAGED_EARLIER:
            message = N_("{record}, id {id}, was found damaged when the register was upgraded.")
        else:
            message = N_("{record}, id {id}, is not as survey-mgr wrote it.")
        record = title or _(RECORD_TYPES[self.table].label or N_("History"))
        text = _(message, record=record, id=self.shown_id)
        number = self.registration(connection)
        return f"{number}: {text}" if number else text

    @property
    def shown_id(self) -> str:
        """A UUID's short form, or the whole of a name such as a rule pack's."""
        id = str(self.id)
        return id if "id" in RECORD_TYPES[self.table].named_by else short_id(id)


def find_alterations(connection: Connection) -> Iterator[Alteration]:
    for table, subjects in batches_to_verify(connection):
        yield from alterations_in(connection, table, subjects)


def first_alteration(connection: Connection) -> str | None:
    """Describe one record that makes this copy unfit to back up, restore or check in."""
    found = (each for each in find_alterations(connection) if each.stored != INHERITED)
    return next((each.describe(connection) for each in found), None)


def batches_to_verify(connection: Connection) -> Iterator[tuple[Table, list[str]]]:
    """Give each table that has digests with its rows' vessels or owners, a batch at a time."""
    c = record_digests.c
    for table, record_type in RECORD_TYPES.items():
        if not (record_type.has_digests or table in HANDED_BACK):
            continue
        digested = select(c.subject_id).where(c.table_name == table.name).distinct()
        subjects = set(connection.scalars(digested))
        if record_type.has_digests and record_type.subject:
            held = f'SELECT DISTINCT "{record_type.subject}" FROM "{table.name}"'
            subjects |= {subject or "" for subject in connection.exec_driver_sql(held).scalars()}
        elif record_type.has_digests:
            subjects.add("")
        for batch in batches(sorted(subjects, key=str)):
            yield table, batch


def alterations_in(
    connection: Connection, table: Table, subjects: Sequence[str]
) -> list[Alteration]:
    record_type, conditions = RECORD_TYPES[table], []
    if record_type.subject:
        column = table.c[record_type.subject]
        subject = func.coalesce(column, "") if "" in subjects else column
        conditions = [is_among(connection, subject, subjects)]
    present = present_digests(connection, table, *conditions)
    stored = stored_digests(connection, table, subjects)
    if present == stored:
        return []
    keys = stored.keys() | present.keys() if record_type.has_digests else stored.keys()
    return [
        Alteration(table, *key, stored.get(key), present.get(key))
        for key in sorted(keys, key=str)
        if stored.get(key) != present.get(key)
    ]


def set_digests(
    connection: Connection, alterations: Iterable[Alteration], mark: str | None = None
) -> None:
    """Give these records the mark, or else the digests that they have now."""
    for each in list(alterations):
        replace_digests(connection, each.table, {(each.subject_id, each.id): mark or each.present})
