"""A fact is never deleted: a mistake is voided, with who, when and why."""

from sqlalchemy import Table

from db.engine.bulk import AnyRow
from db.journal.change import Change
from db.queries.lookup import find_record
from scheduling.common.dates import show_date
from scheduling.common.errors import Refused
from scheduling.common.i18n import _
from survey_mgr import entry


def void_record(change: Change, table: Table, id: str, reason: str) -> AnyRow:
    """Void the record that a person names. Gives its row as it was."""
    row = find_record(change.connection, table, id)
    if row.voided_on:
        raise Refused(
            _(
                "That record was already voided on {day}, by {who}.",
                day=show_date(row.voided_on),
                who=row.voided_by,
            )
        )
    void_row(change, table, row, reason)
    return row


def void_row(change: Change, table: Table, row: AnyRow, reason: str) -> None:
    why = entry.required(entry.read_note(reason, "reason"), "reason")
    if not row.voided_on:
        change.update(table, row, voided_on=change.today, voided_by=change.actor, void_reason=why)
