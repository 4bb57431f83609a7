"""Find the work done since an import that undoing it would destroy.

What counts is the register as it is now: a value that was changed and then put back, or a later
import that was undone, is in nobody's way. The journal says who did the rest, and when.
"""

from collections.abc import Iterator
from typing import Any

from sqlalchemy import Connection, Table, select

from db.engine.bulk import AnyRow, rows_where_in
from db.journal.entries import Values, read_edits, typed, without_files
from db.tables import BOOKKEEPING, RECORD_TYPES, metadata
from db.tables.field import conflicts, row_aliases
from db.tables.fleet import owners, vessels
from db.tables.imports import import_runs
from db.tables.record_types import Moves
from db.tables.register import journal
from db.tables.reminders import outbox, owner_links, reminders
from scheduling.common.dates import show_date
from scheduling.common.i18n import _
from scheduling.common.text import joined
from survey_mgr.history.labels import field_label, operation_label
from survey_mgr.history.wording import Wording, is_shown
from survey_mgr.importing.undoing.import_edits import ImportEdits
from survey_mgr.importing.writing.corrections import IMPORTS, UNDO
from survey_mgr.importing.writing.existing_records import by_id

# A vessel's or an owner's id, what is in the way, and the journal entry that did it.
_Found = tuple[str | None, str, AnyRow | None]


class LaterWork:
    def __init__(self, connection: Connection, edits: ImportEdits) -> None:
        self._connection, self._edits, self._wording = connection, edits, Wording(connection)
        # The value that the import left, by table, row and column, if it may have changed.
        self._left: dict[Table, dict[str, Values]] = {
            table: {id: {name: new for name, (_old, new) in c.items()} for id, c in rows.items()}
            for table, rows in edits.updated.items()
        }
        # The last entry that wrote to a row, under (id, column) and (id, None).
        self._entries: dict[tuple[str, str | None], AnyRow] = {}
        self._worked_on: set[str] = set()
        later = select(journal).where(journal.c.seq > edits.last_seq, journal.c.operation != UNDO)
        undone = connection.execute(select(import_runs).where(import_runs.c.undone_at.is_not(None)))
        spans = [range(run.first_seq, run.last_seq + 1) for run in undone]
        for entry in connection.execute(later.order_by(journal.c.seq)):
            self._read(entry, stands=not any(entry.seq in span for span in spans))

    def obstacles(self) -> list[str]:
        """Name each piece of it, a line each, in the order of the vessels and owners."""
        found = [*self._changed_values(), *self._dependent_rows(), *self._field_work()]
        self._wording.read_ahead((t.name, each[0]) for each in found for t in (vessels, owners))
        lines = (
            f"{self._subject(id)}: {joined(what, self._done(entry))}" for id, what, entry in found
        )
        return sorted(set(lines))

    def vessels_whose_dates_go(self) -> list[str]:
        """List the vessels that stay and were worked on since, and lose dates of the import's."""
        ids = self._worked_on - self._edits.inserted[vessels]
        losing = {
            id
            for id, columns in self._edits.updated[vessels].items()
            if id in ids and columns.keys() & {"class_expiry", "rules"}
        }
        for table, inserted in self._edits.inserted.items():
            column = RECORD_TYPES[table].vessel
            if column and RECORD_TYPES[table].moves is Moves.DATES:
                query = select(table.c.id, table.c[column].label("vessel"))
                rows = rows_where_in(self._connection, query, table.c[column], ids)
                losing |= {row.vessel for row in rows if row.id in inserted}
        return sorted(row.registration for row in by_id(self._connection, vessels, losing).values())

    def _read(self, entry: AnyRow, stands: bool) -> None:
        # An import that was undone is not what left a row as it is.
        entries = self._entries if stands else {}
        if entry.subject_id in self._edits.subjects and entry.operation not in IMPORTS.values():
            self._worked_on.add(entry.subject_id)
        for name, id, action, fields in read_edits(entry.changes):
            entries[id, None] = entry
            table = metadata.tables.get(name)
            if table is None or action != "update":
                continue
            for column, (old, _new) in (fields or {}).items():
                entries[id, column] = entry
                if id in self._edits.inserted.get(table, ()) and column in table.c:
                    left = self._left.setdefault(table, {}).setdefault(id, {})
                    left.setdefault(column, typed(table, column, old))

    def _changed_values(self) -> Iterator[_Found]:
        for table, left in self._left.items():
            rows = by_id(self._connection, table, left)
            for id, values in left.items():
                if id not in rows:
                    if id not in self._edits.inserted[table]:
                        entry = self._entries.get((id, None))
                        yield entry.subject_id if entry else None, _("(removed)"), entry
                    continue
                row = rows[id]._asdict()
                changed = [n for n in values if n not in BOOKKEEPING and row[n] != values[n]]
                title = None if table in (vessels, owners) else self._wording.title(table.name, row)
                for name in filter(is_shown, changed) if title is None else changed[:1]:
                    what = title or self._value_words(table, name, row[name])
                    yield RECORD_TYPES[table].subject_of(row), what, self._entries.get((id, name))

    def _dependent_rows(self) -> Iterator[_Found]:
        """Find the rows that are not the import's own and refer to one that is."""
        edits = self._edits
        for table, record_type in RECORD_TYPES.items():
            own, reverted = edits.inserted.get(table, ()), edits.updated.get(table, {})
            for column, target in record_type.references.items():
                if target is vessels and _is_a_part(table):
                    continue
                ids = edits.inserted.get(target, ())
                referring = rows_where_in(
                    self._connection, without_files(table), table.c[column], ids
                )
                for found in referring:
                    id = getattr(found, "id", "")
                    if id not in own and column not in reverted.get(id, ()):
                        yield from self._dependent(table, found._asdict(), column)

    def _dependent(self, table: Table, row: Values, column: str) -> Iterator[_Found]:
        subject = RECORD_TYPES[table].subject_of(row)
        if table is reminders:
            yield subject, joined(_("Reminder sent"), row["sent_by"], show_date(row["day"])), None
        elif table is outbox:
            yield subject, _("Reminder prepared"), None
        elif table is owner_links:
            # One that was revoked opens nothing, and goes with its owner.
            if row["secret_hash"]:
                day = show_date(row["changed"])
                yield subject, joined(_("Link made"), row["changed_by"], day), None
        else:
            id = row.get("id", "")
            entry = self._entries.get((id, column)) or self._entries.get((id, None))
            if table in (vessels, owners):
                yield subject, self._value_words(table, column, row[column]), entry
            else:
                yield subject, self._wording.title(table.name, row), entry

    def _field_work(self) -> Iterator[_Found]:
        """Find laptops' records that were joined to the import's, and open conflicts over those."""
        ids = {id for rows in self._edits.inserted.values() for id in rows}
        for alias in self._connection.execute(select(row_aliases)):
            if alias.row_id in ids:
                entry = self._entries.get((alias.row_id, None))
                yield entry.subject_id if entry else alias.row_id, _("Field file checked in"), entry
        for row in self._connection.execute(select(conflicts).where(conflicts.c.kept.is_(None))):
            if row.row_id in ids:
                title = self._wording.title(conflicts.name, row._asdict())
                yield row.vessel_id or row.row_id, title, self._entries.get((row.id, None))

    def _value_words(self, table: Table, column: str, value: Any) -> str:
        shown = self._wording.value(table.name, column, value) or "—"
        return f"{field_label(table.name, column)} → {shown}"

    def _subject(self, id: str | None) -> str:
        owner = self._wording.row(owners.name, id)
        return (
            self._wording.registration(id) or self._wording.title(owners.name, owner) if id else "—"
        )

    def _done(self, entry: AnyRow | None) -> str | None:
        if entry is None:
            return None
        day = show_date(self._wording.moment(entry.at).date())
        return joined(operation_label(entry.operation), entry.actor, day)


def _is_a_part(table: Table) -> bool:
    """Whether its rows are parts of another record of the vessel, which is named in their place."""
    parents = (key.column.table for key in table.foreign_keys if not key.parent.nullable)
    return any(parent is not vessels and RECORD_TYPES[parent].vessel for parent in parents)
