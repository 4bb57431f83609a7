"""Translate the ids of a laptop's rows to the office's. Nearly always they are the same."""

import re
from collections import defaultdict

from sqlalchemy import Connection, Table, select

from db.engine.bulk import AnyRow, rows_where_in
from db.journal.entries import Edit, Values, read_edits, write_edits
from db.tables import MERGED_BY_NAME, RECORD_TYPES
from db.tables.field import row_aliases
from db.tables.fleet import owners, vessels
from db.tables.inspections import seals
from survey_mgr.field.merge.laptop_changes import LaptopChanges

_UUID = re.compile(r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}")


class RowAliases:
    """For each table, the office's id of each laptop row that has a different id there."""

    def __init__(self, office: Connection, work: LaptopChanges) -> None:
        self._office = office
        self.aliases: dict[Table, dict[str, str]] = defaultdict(dict)
        # Vessels' and owners' aliases apply to every field file: one checked out before a restore
        # may hold office rows that need them.
        for table in vessels, owners:
            of_table = select(row_aliases).where(row_aliases.c.table_name == table.name)
            self.aliases[table] = {row.field_id: row.row_id for row in office.execute(of_table)}
        # Other aliases apply only to the file in which their entry was made. A file checked out
        # later has that entry too, as history, but its rows already have the office's ids.
        own = work.own_entries
        known = rows_where_in(office, select(row_aliases), row_aliases.c.entry_id, own)
        for alias in sorted(known, key=lambda alias: own[alias.entry_id]):
            self.aliases[MERGED_BY_NAME[alias.table_name]][alias.field_id] = alias.row_id
        self.merged_owners = merged_owners(office)

    def remember(self, table: Table, field_id: str, row_id: str, entry: AnyRow) -> None:
        """Record an alias, for this check-in and later ones of the file where `entry` was made."""
        self.aliases[table][field_id] = row_id
        alias = {"table_name": table.name, "field_id": field_id, "row_id": row_id}
        self._office.execute(row_aliases.insert(), {"entry_id": entry.id, **alias})

    def of(self, table: Table, id: str) -> str:
        """Give the office's id for a laptop's id."""
        return self.aliases[table].get(id, id)

    def current(self, table: Table, id: str) -> str:
        """Like `of`, but for an owner who was merged, give the id of the one who was kept."""
        id = self.of(table, id)
        return survivor(self.merged_owners, id) if table is owners else id

    def translated(self, table: Table, row: Values, *, current: bool = True) -> Values:
        """A laptop's row with the office's ids."""
        find = self.current if current else self.of
        ids = {
            n: find(to, row[n]) for n, to in RECORD_TYPES[table].references.items() if row.get(n)
        }
        if table is seals:
            ids["snapshot"] = _UUID.sub(lambda id: self._in_any_table(id[0]), row["snapshot"])
        return row | ids | {"id": find(table, row["id"])}

    def entry(self, entry: AnyRow) -> Values:
        """A laptop's journal entry with the office's ids."""
        values = entry._asdict()
        del values["seq"]
        if any(self.aliases.values()):
            values["subject_id"] = self.of(owners, self.of(vessels, entry.subject_id))
            values["changes"] = write_edits(map(self._edit, read_edits(entry.changes)))
        return values

    def _edit(self, edit: Edit) -> Edit:
        if (table := MERGED_BY_NAME.get(edit.table)) is None:
            return edit
        to = RECORD_TYPES[table].references
        fields = edit.fields and {
            name: [self.of(to[name], id) for id in pair] if name in to else pair
            for name, pair in edit.fields.items()
        }
        return edit._replace(id=self.of(table, edit.id), fields=fields)

    def _in_any_table(self, id: str) -> str:
        return next((ids[id] for ids in self.aliases.values() if id in ids), id)


def merged_owners(connection: Connection) -> dict[str, str]:
    merged = select(owners.c.id, owners.c.merged_into).where(owners.c.merged_into.is_not(None))
    return {row.id: row.merged_into for row in connection.execute(merged)}


def survivor(merged: dict[str, str], id: str) -> str:
    while id in merged:
        id = merged[id]
    return id
