"""The three-way merge, the same for every table.

For each part of a row that the laptop changed: where the office still has what the laptop started
from, the laptop's value is taken; where it has another, that stays and a conflict is recorded.
Timestamps decide nothing. These writes are not journalled again, since the laptop's own entries
come with them. "Ours" is the office's row, "theirs" the laptop's, and "base" what the laptop
started from.
"""

from collections import defaultdict
from collections.abc import Iterable

from sqlalchemy import ColumnDefault, Table, select

from db.engine.bulk import BATCH, AnyRow, batches, insert_rows, rows_where_in
from db.journal.change import Change
from db.journal.entries import Values, read_values, write_values
from db.tables import BOOKKEEPING, RECORD_TYPES
from db.tables.field import conflicts
from db.tables.fleet import vessels
from scheduling.model.conflict_terms import OVERTAKEN, ConflictKind
from survey_mgr.field.merge.laptop_changes import Delta, LaptopChanges, read_rows
from survey_mgr.field.merge.row_aliases import RowAliases

WHOLE_ROW = ""


class Merge:
    """One check-in under way."""

    def __init__(self, change: Change, work: LaptopChanges, file: str) -> None:
        self.change, self.office, self.work, self.file = change, change.connection, work, file
        self.ids = RowAliases(self.office, work)
        self.warnings: list[str] = []
        self.conflict_ids: list[str] = []
        self.vessel_ids: set[str] = set()
        self.owner_ids: set[str] = set()
        # Parts that a person must decide, whatever the office has: (table, laptop's id, part).
        self.held: set[tuple[Table, str, str]] = set()
        self.open_conflicts: dict[tuple[str, str, str], list[AnyRow]] = defaultdict(list)
        for row in self.office.execute(select(conflicts).where(conflicts.c.kept.is_(None))):
            self.open_conflicts[row.table_name, row.row_id, row.part].append(row)

    def office_rows(self, table: Table, ids: Iterable[str]) -> dict[str, Values]:
        """Read the office's rows for these laptop ids, keyed by the office's ids."""
        found = read_rows(self.office, table, "id", (self.ids.current(table, id) for id in ids))
        return {row["id"]: row for row in found}

    def table(self, table: Table) -> None:
        """Merge all that the laptop did to one table."""
        deltas = self.work.deltas[table]
        office, added = self.office_rows(table, deltas), []
        for delta in deltas.values():
            ours = office.get(self.ids.current(table, delta.id))
            base = delta.before and self.ids.translated(table, delta.before, current=False)
            theirs = delta.after and self.ids.translated(table, delta.after)
            self.overtake(table, self.ids.current(table, delta.id), WHOLE_ROW, base)
            if ours and theirs:
                self._both_have(table, delta, base, ours, theirs)
            elif ours and base:
                self._laptop_removed(table, delta, base, ours)
            elif theirs and base:
                whole = theirs | self.work.files(table, delta.id)
                self.conflict(table, theirs, WHOLE_ROW, None, whole, delta.last_entry())
            elif theirs:
                added.append((delta.id, theirs))
            self._note(table, ours or theirs or {})
        self._insert(table, added)

    def write(self, table: Table, row: Values, values: Values) -> None:
        self.change.digests.updating(table, row)
        self.office.execute(table.update().where(table.c.id == row["id"]), values)
        row.update(values)
        self._note(table, row)

    def conflict(
        self,
        table: Table,
        row: Values,
        part: str,
        ours: Values | None,
        theirs: Values | None,
        entry: AnyRow,
        kind: ConflictKind | None = None,
    ) -> None:
        id = self.change.insert(
            conflicts,
            kind=kind or (ConflictKind.CHANGED if part else ConflictKind.REMOVED),
            vessel_id=RECORD_TYPES[table].vessel_of(row),
            table_name=table.name,
            row_id=row["id"],
            part=part,
            office_values=write_values(ours),
            field_values=write_values(theirs),
            entry_id=entry.id,
            file=self.file,
        )
        self.conflict_ids.append(id)

    def overtake(self, table: Table, id: str, part: str, base: Values | None) -> None:
        """Close the conflicts over a value that this same laptop has now changed again."""
        for row in self.open_conflicts.get((table.name, id, part), ()):
            its_own = row.entry_id in self.work.own_entries and row.kind != ConflictKind.DUPLICATE
            if its_own and alike(base, read_values(table, row.field_values)):
                self.change.update(conflicts, row, kept=OVERTAKEN)

    def finish(self) -> None:
        owned = rows_where_in(self.office, select(vessels.c.id), vessels.c.owner_id, self.owner_ids)
        self.change.touch([*self.vessel_ids, *(row.id for row in owned)])

    def _both_have(
        self, table: Table, delta: Delta, base: Values | None, ours: Values, theirs: Values
    ) -> None:
        taken: Values = {}
        # Where both added the row, each started from a blank one.
        start = base or _blank(table)
        for part in RECORD_TYPES[table].parts:
            was, here, there = (picked(row, part) for row in (start, ours, theirs))
            held = (table, delta.id, part[0]) in self.held
            if alike(was, there) and not held:
                continue
            self.overtake(table, ours["id"], part[0], was)
            if alike(here, there):
                continue
            if alike(here, was) and not held:
                taken |= there
            else:
                self.conflict(table, ours, part[0], here, there, delta.last_entry(part))
        if taken:
            self.write(table, ours, revised(ours, taken))

    def _laptop_removed(self, table: Table, delta: Delta, base: Values, ours: Values) -> None:
        for part in RECORD_TYPES[table].parts:
            self.overtake(table, ours["id"], part[0], picked(base, part))
        if alike(ours, base) and (table, delta.id, WHOLE_ROW) not in self.held:
            self.office.execute(table.delete().where(table.c.id == ours["id"]))
            self.change.digests.deleted(table, ours)
        else:
            self.conflict(table, ours, WHOLE_ROW, ours, None, delta.last_entry())

    def _insert(self, table: Table, added: list[tuple[str, Values]]) -> None:
        for batch in batches(added, 1 if RECORD_TYPES[table].files else BATCH):
            rows = [row | self.work.files(table, field_id) for field_id, row in batch]
            names, values = list(rows[0]), [tuple(row.values()) for row in rows]
            insert_rows(self.office, table, names, values)
            self.change.digests.inserted(table, names, values)

    def _note(self, table: Table, row: Values) -> None:
        record_type = RECORD_TYPES[table]
        if id := record_type.subject_of(row):
            (self.owner_ids if record_type.owner else self.vessel_ids).add(id)


def alike(one: Values | None, other: Values | None) -> bool:
    """Whether two rows agree in the columns of `one`, leaving bookkeeping columns aside."""
    if one is None or other is None:
        return one is other
    return all(value == other.get(name) for name, value in one.items() if name not in BOOKKEEPING)


def picked(row: Values, columns: Iterable[str]) -> Values:
    return {name: row[name] for name in columns}


def revised(row: Values, values: Values) -> Values:
    """Add a higher revision to an appointment's changes, since calendars ignore them otherwise."""
    return values | {"revision": row["revision"] + 1} if "revision" in row else values


def _blank(table: Table) -> Values:
    return {
        column.name: column.default.arg if isinstance(column.default, ColumnDefault) else None
        for column in table.c
    }
