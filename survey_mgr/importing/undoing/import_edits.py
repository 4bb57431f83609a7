"""What one import did to each row, read from the journal."""

from collections import defaultdict
from typing import Any

from sqlalchemy import Connection, Table, select

from db.engine.bulk import AnyRow
from db.journal.entries import Values, read_edits, typed
from db.tables import metadata
from db.tables.register import journal


class ImportEdits:
    def __init__(self, connection: Connection, run: AnyRow) -> None:
        self.last_seq: int = run.last_seq
        self.subjects: set[str] = set()
        """The vessels and owners that it wrote to."""
        self.inserted: dict[Table, set[str]] = defaultdict(set)
        self.updated: dict[Table, dict[str, dict[str, tuple[Any, Any]]]] = defaultdict(dict)
        """The value before and the value after, by row and column."""
        self.deleted: dict[Table, list[Values]] = defaultdict(list)
        c = journal.c
        query = select(c.subject_id, c.changes).where(c.seq.between(run.first_seq, run.last_seq))
        for subject, changes in connection.execute(query.order_by(c.seq)):
            self.subjects.add(subject)
            for name, id, action, fields in read_edits(changes):
                table = metadata.tables[name]
                if action == "insert":
                    self.inserted[table].add(id)
                elif id not in self.inserted[table]:
                    self._note(table, id, action, dict(fields or {}))

    def _note(self, table: Table, id: str, action: str, fields: Values) -> None:
        pairs = {
            name: (typed(table, name, old), typed(table, name, new))
            for name, (old, new) in fields.items()
            if name in table.c
        }
        if action == "delete":
            self.deleted[table].append({name: old for name, (old, _) in pairs.items()} | {"id": id})
            return
        known = self.updated[table].setdefault(id, {})
        for name, (old, new) in pairs.items():
            known[name] = (known[name][0] if name in known else old, new)
