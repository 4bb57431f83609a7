"""One operation's writes. Each is journalled, and the vessels it touches are worked out again."""

import json
from collections import defaultdict
from collections.abc import Iterable, Mapping
from datetime import date, datetime
from functools import cache
from hashlib import sha256
from json.encoder import encode_basestring as _quoted
from typing import Any

from sqlalchemy import ColumnDefault, Connection, Table, delete, select, update

from db.engine.bulk import AnyRow, batches, insert_rows, rows_where_in
from db.engine.ids import new_ids
from db.journal.digests import DigestKeeper
from db.journal.entries import journal_moment
from db.queries import derived_rows
from db.queries.derived_rows import Progress
from db.queries.meta import COPY_ID, get_meta
from db.tables import RECORD_TYPES
from db.tables.fleet import vessels
from db.tables.record_types import VOIDING, Moves
from db.tables.register import journal

Values = Mapping[str, Any]


class Change:
    def __init__(
        self, connection: Connection, operation: str, actor: str, now: datetime, today: date
    ) -> None:
        self.connection = connection
        self.operation = operation
        self.actor = actor
        self.today = today
        self.at = journal_moment(now)
        self.digests = DigestKeeper(connection)
        # Edits by subject, kept as JSON text, since an import makes half a million.
        self._edits: dict[str | None, list[str]] = defaultdict(list)
        self._touched: set[str] = set()
        self._touched_owners: set[str] = set()

    def insert(self, table: Table, **values: Any) -> str:
        """Insert one row. Gives its id."""
        return self.insert_many(table, [values])[0]

    def insert_many(self, table: Table, rows: Iterable[Values]) -> list[str]:
        """Insert rows, which may name different columns. Gives their ids, made where missing."""
        ids: list[str] = []
        defaults, edits = _defaults(table), self._edits
        record_type = RECORD_TYPES[table]
        subject_column = record_type.subject or ""
        start = f"[{_quoted(table.name)},"
        for batch in batches(rows):
            by_columns, subjects = defaultdict(list), []
            fresh = iter(new_ids(len([given for given in batch if not given.get("id")])))
            for given in batch:
                row = {**defaults, **given}
                id = row["id"] = row.get("id") or next(fresh)
                by_columns[tuple(row)].append(tuple(row.values()))
                subjects.append(subject := row.get(subject_column))
                edits[subject].append(f'{start}{_quoted(id)},"insert",null]')
                ids.append(id)
            # A new owner has no vessel yet, so no derived row needs refreshing.
            if record_type.vessel and record_type.moves is not Moves.NOTHING:
                self._touched.update(filter(None, subjects))
            for columns, tuples in by_columns.items():
                insert_rows(self.connection, table, columns, tuples)
                self.digests.inserted(table, columns, tuples)
        return ids

    def update(self, table: Table, row: AnyRow, /, **values: Any) -> bool:
        """Set fields of a whole row read in this transaction. Gives whether any differed."""
        old = row._asdict()
        differing = {name: (old[name], new) for name, new in values.items() if old[name] != new}
        if differing:
            _keep_facts(table, differing.keys())
            changed = {name: values[name] for name in differing}
            self.digests.updating(table, old)
            self.connection.execute(update(table).where(table.c.id == row.id), changed)
            self._note(table, old, (table.name, row.id, "update", differing))
            self._mark(table, old | changed)
        return bool(differing)

    def delete(self, table: Table, row: AnyRow, *, undoing: bool = False) -> None:
        """A fact goes only when `undoing` takes back the operation that added it."""
        if not undoing:
            _keep_facts(table, table.c.keys())
        self.connection.execute(delete(table).where(table.c.id == row.id))
        old = row._asdict()
        self.digests.deleted(table, old)
        fields = {name: (value, None) for name, value in old.items() if name != "id"}
        self._note(table, old, (table.name, row.id, "delete", fields))

    def put(self, table: Table, id: str, /, **values: Any) -> bool:
        """Update the row with this id, or insert it. Gives whether anything changed."""
        if row := self.get(table, id):
            return self.update(table, row, **values)
        return bool(self.insert(table, id=id, **values))

    def get(self, table: Table, id: str) -> AnyRow | None:
        return self.connection.execute(select(table).where(table.c.id == id)).first()

    def touch(self, vessel_ids: Iterable[str]) -> None:
        """Have these vessels' derived rows refreshed, though none of their records was written."""
        self._touched.update(vessel_ids)

    def settle(self, progress: Progress | None = None) -> None:
        """Write the journal, digests and derived rows. The transaction does this at its end."""
        self._write_journal()
        self.digests.settle()
        owned = rows_where_in(
            self.connection, select(vessels.c.id), vessels.c.owner_id, self._touched_owners
        )
        self.touch(row.id for row in owned)
        if self._touched:
            derived_rows.refresh(self.connection, self._touched, progress)
        self._touched, self._touched_owners = set(), set()

    def _note(self, table: Table, row: Values, edit: tuple[object, ...]) -> None:
        self._edits[RECORD_TYPES[table].subject_of(row)].append(_encode(edit))
        self._mark(table, row)

    def _mark(self, table: Table, row: Values) -> None:
        """Have the row's vessel, or its owner's vessels, worked out again."""
        record_type = RECORD_TYPES[table]
        if record_type.moves is not Moves.NOTHING and (subject := record_type.subject_of(row)):
            (self._touched_owners if record_type.owner else self._touched).add(subject)

    def _write_journal(self) -> None:
        if not self._edits:
            return
        common = (self.at, self.actor, get_meta(self.connection, COPY_ID), self.operation)
        columns = ("id", "at", "actor", "origin", "operation", "subject_id", "changes")
        for batch in batches(self._edits.items()):
            rows = [
                (id, *common, subject, f"[{','.join(edits)}]")
                for id, (subject, edits) in zip(new_ids(len(batch)), batch, strict=True)
            ]
            insert_rows(self.connection, journal, columns, rows)
            self.digests.inserted(journal, columns, rows)
        self._edits.clear()


def _keep_facts(table: Table, columns: Iterable[str]) -> None:
    record_type = RECORD_TYPES[table]
    if record_type.is_fact and not set(columns) <= {*VOIDING, *record_type.amendable}:
        raise RuntimeError(f"A {table.name} is voided, never edited or deleted.")


def journal_value(value: object) -> object:
    """Convert a value that JSON cannot hold: a day to ISO text, a file's content to its digest."""
    if isinstance(value, date):
        return value.isoformat()
    return f"sha256:{sha256(value).hexdigest()}" if isinstance(value, bytes) else value


_encode = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), default=journal_value).encode


@cache
def _defaults(table: Table) -> dict[str, Any]:
    return {
        column.name: column.default.arg
        for column in table.c
        if isinstance(column.default, ColumnDefault) and column.default.arg is not None
    }
