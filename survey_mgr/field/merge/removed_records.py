"""Bring back what a laptop's work needs and the office has removed, as by undoing an import.

A vessel or an owner that the office has entered again is the same one under a new id. Anything
else is copied from the field file as it was checked out, and the merge then goes on as usual.
"""

from collections.abc import Iterator

from sqlalchemy import Table

from db.engine.bulk import AnyRow
from db.journal.entries import Values
from db.queries.lookup import same_numbers
from db.queries.packs import load_packs
from db.tables import MERGED, RECORD_TYPES
from db.tables.fleet import owners, vessels
from db.tables.records import surveys
from db.tables.register import rule_packs
from scheduling.common.i18n import _
from survey_mgr._shared.records.owner_matching import contact_keys
from survey_mgr.field.merge.laptop_changes import read_rows
from survey_mgr.field.merge.registration_merge import stand_in_number
from survey_mgr.field.merge.three_way import Merge

# The rows that others refer to, and that the office can remove. Vessels are looked for first.
_REMOVABLE = (vessels, owners, surveys)


def bring_back_removed(merge: Merge) -> None:
    needed: dict[Table, dict[str, AnyRow]] = {table: {} for table in _REMOVABLE}
    for table, id, entry in _needed(merge):
        if table in needed:
            needed[table].setdefault(id, entry)
    restored = False
    for table, entries in needed.items():
        held = merge.office_rows(table, entries)
        for id, entry in entries.items():
            if merge.ids.current(table, id) not in held:
                restored |= _bring_back(merge, table, id, entry)
    if restored:
        # So that the history has the return before the laptop's work.
        merge.change.settle()


def _needed(merge: Merge) -> Iterator[tuple[Table, str, AnyRow]]:
    """Give the rows that the laptop's changes belong to or refer to, each with such a change."""
    for table, deltas in merge.work.deltas.items():
        for delta in deltas.values():
            entry = delta.steps[0][0]
            if table in (vessels, owners):
                yield table, delta.id, entry
            for name, to in RECORD_TYPES[table].references.items():
                same_owner = to is owners and delta.before and delta.before[name] == delta.row[name]
                if delta.row.get(name) and not same_owner:
                    yield to, delta.row[name], entry


def _bring_back(merge: Merge, table: Table, id: str, entry: AnyRow) -> bool:
    """Gives whether the row had to be copied."""
    delta = merge.work.deltas[table].get(id)
    if (delta and not delta.before) or merge.office_rows(table, [id]):
        return False
    found = merge.work.rows_before(table, "id", [id])
    if not found:
        return False
    row = found[0]
    if twin := _entered_again(merge, table, row):
        merge.ids.remember(table, id, twin, entry)
        return False
    for name, to in RECORD_TYPES[table].references.items():
        if row.get(name):
            _bring_back(merge, to, row[name], entry)
    if table is vessels and row["rules"] not in load_packs(merge.office):
        merge.change.insert_many(
            rule_packs, merge.work.rows_before(rule_packs, "id", [row["rules"]])
        )
    if table is vessels and read_rows(
        merge.office, vessels, "registration_key", [row["registration_key"]]
    ):
        row = row | stand_in_number(row)
    merge.change.insert(table, **merge.ids.translated(table, row) | merge.work.files(table, id))
    if table is vessels:
        _bring_back_records(merge, row, entry)
    return True


def _bring_back_records(merge: Merge, vessel: Values, entry: AnyRow) -> None:
    for table in MERGED:
        if table is not vessels and (column := RECORD_TYPES[table].vessel):
            for record in merge.work.rows_before(table, column, [vessel["id"]]):
                _bring_back(merge, table, record["id"], entry)
    merge.warnings.append(
        _(
            "{registration} had been removed in the office. It is back as the laptop had it, "
            "since work was done on it there.",
            registration=vessel["registration"],
        )
    )


def _with_same_numbers(merge: Merge, rows: list[Values]) -> list[Values]:
    """Find the office's vessels with these ones' numbers: as spelt, then but for dots and zeros."""
    keys = {row["registration_key"] for row in rows}
    alike = same_numbers(merge.office, vessels, [row["registration"] for row in rows])
    others = {each.registration_key for found in alike.values() for each in found} - keys
    return [
        vessel
        for spellings in (keys, others)
        for vessel in read_rows(merge.office, vessels, "registration_key", spellings)
    ]


def _entered_again(merge: Merge, table: Table, row: Values) -> str | None:
    if table is vessels:
        same = _with_same_numbers(merge, [row])
    elif table is owners:
        owned = merge.work.rows_before(vessels, "owner_id", [row["id"]])
        now = {vessel["owner_id"] for vessel in _with_same_numbers(merge, owned)}
        same = [
            other
            for other in read_rows(merge.office, owners, "name_key", [row["name_key"]])
            if other["id"] in now or contact_keys(other) & contact_keys(row)
        ]
    elif table is surveys:
        listed = [merge.ids.of(vessels, row["vessel_id"])]
        same = [
            other
            for other in read_rows(merge.office, surveys, "vessel_id", listed)
            if all(other[name] == row[name] for name in ("kind", "completed", "result"))
            and not other["voided_on"]
        ]
    else:
        return None
    # One that the laptop has too is another vessel, person or survey.
    known = {other["id"] for other in merge.work.rows(table, "id", (r["id"] for r in same))}
    return next((other["id"] for other in same if other["id"] not in known), None)
