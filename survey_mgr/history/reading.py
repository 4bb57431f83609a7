"""Read the journal as history entries, a page at a time."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import ColumnElement, Connection, and_, or_, select

from db.engine.bulk import AnyRow
from db.journal.change import journal_value
from db.journal.entries import Edit, read_edits
from db.queries.lookup import find_vessel
from db.queries.meta import REGISTER_ID, get_meta
from db.tables.fleet import owners, vessels
from db.tables.register import journal
from survey_mgr import entry
from survey_mgr.history.labels import action_label, field_label, operation_label
from survey_mgr.history.wording import Wording, is_picture, is_shown
from survey_mgr.register import Register


@dataclass(frozen=True, slots=True, kw_only=True)
class FieldChange:
    name: str
    label: str
    old: Any
    new: Any
    """`old` and `new` are the values as JSON holds them. A picture is given by its digest."""
    old_text: str
    new_text: str


@dataclass(frozen=True, slots=True, kw_only=True)
class RecordChange:
    table: str
    id: str
    action: str
    """insert, update or delete; or restore, for the table backup, whose id is a file's name."""
    fields: tuple[FieldChange, ...]
    text: str
    """The whole change on one line, in the current language."""


@dataclass(frozen=True, slots=True, kw_only=True)
class HistoryEntry:
    """What one operation did to one vessel, one owner, or the register itself."""

    number: int
    """Its number in this register's journal. A laptop's work is numbered at check-in."""
    at: datetime
    """In the register's time zone, by the clock of the computer that it was done on."""
    actor: str
    operation: str
    label: str
    """The operation's name in the current language."""
    registration: str | None
    owner: str | None
    in_field: bool
    """It was done in a field file."""
    changes: tuple[RecordChange, ...]

    @property
    def text(self) -> str:
        return "; ".join(change.text for change in self.changes)


def list_history(
    register: Register,
    registration: str | None = None,
    *,
    limit: int | None = None,
    before: int | None = None,
) -> list[HistoryEntry]:
    """List who changed what, in the whole register or for one vessel.

    Args:
        register: The open register.
        registration: Keep the changes to this vessel, and to each owner while it was theirs.
        limit: The most entries to list; all by default.
        before: For the next page, the `number` of the last entry already listed.

    Returns:
        The entries, newest first.

    Raises:
        NotFound: No vessel has that registration.
        InvalidInput: `limit` or `before` is not a whole number in range.
    """
    query = select(journal).order_by(journal.c.seq.desc()).limit(entry.read_whole(limit, "limit"))
    if (end := entry.read_whole(before, "before")) is not None:
        query = query.where(journal.c.seq < end)
    with register.reading() as connection:
        if registration is not None:
            query = query.where(_about(connection, find_vessel(connection, registration)))
        rows = [(row, read_edits(row.changes)) for row in connection.execute(query)]
        wording = Wording(connection)
        wording.read_ahead(
            [(edit.table, edit.id) for _row, edits in rows for edit in edits]
            + [(table.name, row.subject_id) for row, _e in rows for table in (vessels, owners)]
        )
        # The office's own copy has the register's id.
        office = get_meta(connection, REGISTER_ID)
        return [_entry(wording, row, edits, office) for row, edits in rows]


def _about(connection: Connection, vessel: AnyRow) -> ColumnElement[bool]:
    c = journal.c
    own = select(c.seq, c.changes).where(c.subject_id == vessel.id).order_by(c.seq)
    entries = connection.execute(own).all()
    since: dict[str, int] = {}
    spans: list[tuple[str | None, ColumnElement[bool]]] = []
    start = entries[0].seq if entries else 0
    for seq, changes in entries:
        for edit in read_edits(changes):
            if edit.table == vessels.name and edit.fields and "owner_id" in edit.fields:
                old, new = edit.fields["owner_id"]
                spans.append((old, c.seq.between(since.get(old, start), seq)))
                since.setdefault(new, seq)
    spans.append((vessel.owner_id, c.seq >= since.get(vessel.owner_id, start)))
    theirs = (and_(c.subject_id == id, span) for id, span in spans if id)
    return or_(c.subject_id == vessel.id, *theirs)


def _entry(wording: Wording, row: AnyRow, edits: list[Edit], office: str | None) -> HistoryEntry:
    owner = wording.row(owners.name, row.subject_id)
    return HistoryEntry(
        number=row.seq,
        at=wording.moment(row.at),
        actor=row.actor,
        operation=row.operation,
        label=operation_label(row.operation),
        registration=wording.registration(row.subject_id),
        owner=owner["name"] if owner else None,
        in_field=row.origin != office,
        changes=tuple(_record(wording, edit) for edit in edits),
    )


def _given(name: str, value: Any) -> Any:
    return journal_value(value.encode()) if is_picture(name, value) else value


def _record(wording: Wording, edit: Edit) -> RecordChange:
    fields = tuple(
        FieldChange(
            name=name,
            label=field_label(edit.table, name),
            old=_given(name, old),
            new=_given(name, new),
            old_text=wording.value(edit.table, name, old),
            new_text=wording.value(edit.table, name, new),
        )
        for name, (old, new) in (edit.fields or {}).items()
        if is_shown(name)
    )
    removed = {name: pair[0] for name, pair in (edit.fields or {}).items()} | {"id": edit.id}
    row = removed if edit.action in ("delete", "restore") else wording.row(edit.table, edit.id)
    text = wording.title(edit.table, row, whole=edit.action != "update")
    if edit.action == "update" and fields:
        moves = ", ".join(f"{f.label}: {f.old_text or '—'} → {f.new_text or '—'}" for f in fields)
        text = moves if edit.table == vessels.name else f"{text} · {moves}"
    else:
        text = f"{action_label(edit.action)}: {text}"
    return RecordChange(table=edit.table, id=edit.id, action=edit.action, fields=fields, text=text)
