"""A file that is offered as a field file: whose it is, and what in it is new."""

from pathlib import Path

from sqlalchemy import Connection, select

from db.bulk import AnyRow, rows_where_in
from db.meta import CHECKED_OUT, REGISTER_ID, get_meta
from db.tables.register import journal
from scheduling.errors import FileError, Refused
from scheduling.messages import _


def require_office(connection: Connection) -> None:
    if get_meta(connection, CHECKED_OUT):
        raise Refused(
            _("This register is itself a field file. Name the office's register with --db.")
        )


def require_ours(office: Connection, field: Connection, file: Path) -> None:
    if get_meta(field, REGISTER_ID) != get_meta(office, REGISTER_ID):
        raise FileError(
            _("{file} belongs to another office's register. Check it in there.", file=file)
        )
    if get_meta(field, CHECKED_OUT) is None:
        raise FileError(
            _(
                "{file} is the office's register or a backup of it, not a field file. Name a file "
                "that “survey-mgr field checkout” wrote.",
                file=file,
            )
        )


def entries_lacking(office: Connection, field: Connection) -> list[AnyRow]:
    """The file's journal entries that the office has not seen, oldest first."""
    ids = set(field.scalars(select(journal.c.id)))
    seen = {row.id for row in rows_where_in(office, select(journal.c.id), journal.c.id, ids)}
    lacking = rows_where_in(field, select(journal), journal.c.id, ids - seen)
    return sorted(lacking, key=lambda entry: entry.seq)
