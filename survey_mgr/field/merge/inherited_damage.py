"""Keep a record marked that was altered in the office, went out, and comes back after a restore."""

from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy import select

from db.journal.altered_records import HANDED_BACK_ALTERED, INHERITED
from db.journal.digests import replace_digests
from db.tables import MERGED_BY_NAME, RECORD_TYPES
from db.tables.record_digests import record_digests
from scheduling.common.i18n import _
from scheduling.model.advice import Advice, Remedy
from survey_mgr.field.merge.three_way import Merge


@contextmanager
def marking_inherited_damage(merge: Merge) -> Iterator[None]:
    """Round the merge, which gives every row that it adds a fresh digest."""
    c = record_digests.c
    marked = select(c.table_name, c.row_id).where(
        c.digest == INHERITED, c.table_name.in_(MERGED_BY_NAME)
    )
    rows = [(MERGED_BY_NAME[name], id) for name, id in merge.work.connection.execute(marked)]
    lacking = [(table, id) for table, id in rows if not merge.office_rows(table, [id])]
    yield
    added = [
        (table, row) for table, id in lacking for row in merge.office_rows(table, [id]).values()
    ]
    for table, row in added:
        key = RECORD_TYPES[table].subject_of(row) or "", row["id"]
        replace_digests(merge.office, table, {key: HANDED_BACK_ALTERED})
    if added:
        problem = _("The file brought back a record that had been altered outside survey-mgr.")
        merge.warnings.append(Advice.of(problem, Remedy.CHECK))
