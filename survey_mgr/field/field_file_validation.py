"""Check that a file is one of this office's field files, and find its new journal entries."""

from pathlib import Path

from sqlalchemy import Connection, case, literal, select

from db.engine.bulk import AnyRow, rows_where_in
from db.queries.meta import CHECKED_OUT, COPY_ID, REGISTER_ID, get_meta
from db.tables.register import journal
from scheduling.common.errors import FileError, Refused
from scheduling.common.i18n import _
from scheduling.model.advice import Advice, Remedy

_RELAYED = "relayed:"


def require_office(connection: Connection) -> None:
    if get_meta(connection, CHECKED_OUT):
        raise Refused(
            Advice.of(
                _("This register is itself a field file, not the office's."), Remedy.NAME_REGISTER
            )
        )


def require_ours(office: Connection, field: Connection, file: Path) -> None:
    if get_meta(field, REGISTER_ID) != get_meta(office, REGISTER_ID):
        raise FileError(
            _("{file} belongs to another office's register. Check it in there.", file=file)
        )
    if get_meta(field, CHECKED_OUT) is None:
        raise FileError(
            Advice.of(
                _(
                    "{file} is the office's register or a backup of it, not a field file.",
                    file=file,
                ),
                Remedy.CHECK_OUT,
            )
        )


def entries_lacking(office: Connection, field: Connection) -> list[AnyRow]:
    """The file's journal entries that the office has not seen, oldest first.

    After a restore, a file may bring back what another laptop had handed in. Such an entry gets
    an id of its own: that laptop's file holds more of it, such as its side of a conflict, and
    must still count as new.
    """
    c = journal.c
    first_hand = c.origin.in_([get_meta(field, key) for key in (COPY_ID, REGISTER_ID)])
    id_here = case((first_hand, c.id), else_=literal(_RELAYED) + c.id)
    ids = dict(field.execute(select(c.id, id_here.label("here"))).all())
    seen = {row.id for row in rows_where_in(office, select(c.id), c.id, {*ids, *ids.values()})}
    unseen = [id for id, here in ids.items() if id not in seen and here not in seen]
    query = select(*(id_here.label("id") if column is c.id else column for column in c))
    return sorted(rows_where_in(field, query, c.id, unseen), key=lambda entry: entry.seq)
