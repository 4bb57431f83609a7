"""What a laptop did that the office has not seen, row by row."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from sqlalchemy import Connection, Table, select

from db.engine.bulk import AnyRow, rows_where_in
from db.journal.entries import Edit, Values, read_edits, typed, without_files
from db.queries.meta import COPY_ID, get_meta
from db.tables import MERGED, MERGED_BY_NAME, RECORD_TYPES
from db.tables.register import journal


@dataclass(slots=True)
class Delta:
    """One row as the laptop found it and as it left it. None stands for no row."""

    id: str
    before: Values | None
    after: Values | None
    steps: list[tuple[AnyRow, Edit]]
    """Each edit with its journal entry, oldest first."""

    @property
    def row(self) -> Values:
        return self.after or self.before or {}

    @property
    def operation(self) -> str:
        """The name of the first operation that changed the row."""
        return str(self.steps[0][0].operation)

    def last_entry(self, columns: Iterable[str] = ()) -> AnyRow:
        """Give the latest journal entry that set one of these columns, else the latest of all."""
        setting = (e for e, edit in self.steps[::-1] if set(edit.fields or ()) & set(columns))
        return next(setting, self.steps[-1][0])


class LaptopChanges:
    """A field file's new journal entries, and the net change that they made to each row."""

    def __init__(self, connection: Connection, entries: list[AnyRow]) -> None:
        self.connection, self.entries = connection, entries
        own = select(journal.c.id, journal.c.seq).where(
            journal.c.origin == get_meta(connection, COPY_ID)
        )
        # The `seq` of each entry that was made in this file, checked in or not, by its id.
        self.own_entries = {row.id: row.seq for row in connection.execute(own)}
        steps: dict[str, dict[str, list[tuple[AnyRow, Edit]]]] = {n: {} for n in MERGED_BY_NAME}
        for entry in entries:
            for edit in read_edits(entry.changes):
                if edit.table in steps:
                    steps[edit.table].setdefault(edit.id, []).append((entry, edit))
        self.deltas = {table: self._deltas(table, steps[table.name]) for table in MERGED}

    def rows(self, table: Table, column: str, values: Iterable[str]) -> list[Values]:
        return read_rows(self.connection, table, column, values)

    def rows_before(self, table: Table, column: str, values: Iterable[str]) -> list[Values]:
        """Give what `rows` would have given before these changes."""
        wanted, deltas = set(values), self.deltas[table]
        untouched = [row for row in self.rows(table, column, wanted) if row["id"] not in deltas]
        rewound = (delta.before for delta in deltas.values())
        return untouched + [row for row in rewound if row and row[column] in wanted]

    def added(self, table: Table) -> list[Delta]:
        return [delta for delta in self.deltas[table].values() if delta.before is None]

    def files(self, table: Table, id: str) -> Values:
        """Read a row's file contents, such as a photo's, which `rows` leaves out."""
        if not RECORD_TYPES[table].files:
            return {}
        query = select(*table.c[tuple(RECORD_TYPES[table].files)]).where(table.c.id == id)
        return self.connection.execute(query).one()._asdict()

    def _deltas(
        self, table: Table, steps: dict[str, list[tuple[AnyRow, Edit]]]
    ) -> dict[str, Delta]:
        now = {row["id"]: row for row in self.rows(table, "id", steps)}
        deltas = (
            Delta(id, _rewound(table, now.get(id), each), now.get(id), each)
            for id, each in steps.items()
        )
        return {delta.id: delta for delta in deltas if delta.before != delta.after}


def read_rows(
    connection: Connection, table: Table, column: str, values: Iterable[str]
) -> list[Values]:
    found = rows_where_in(connection, without_files(table), table.c[column], set(values))
    return [row._asdict() for row in found]


def grouped(rows: Iterable[Values], column: str) -> dict[str, list[Values]]:
    groups = defaultdict(list)
    for row in rows:
        groups[row[column]].append(row)
    return groups


def _rewound(table: Table, row: Values | None, steps: list[tuple[AnyRow, Edit]]) -> Values | None:
    for _entry, edit in reversed(steps):
        if edit.action == "delete":
            names = without_files(table).selected_columns.keys()
            row = dict.fromkeys(names) | {"id": edit.id}
        if edit.fields is None or row is None:
            row = None
        else:
            old = {name: pair[0] for name, pair in edit.fields.items() if name in row}
            row = row | {name: typed(table, name, value) for name, value in old.items()}
    return row
