"""Which tables travel in a field file, and which of their columns belong together."""

from functools import cache

from sqlalchemy import Table

from db.journal import file_columns
from db.tables import appointments, derived, field, fleet, inspections, records, register, reminders

# Each after the tables that it refers to.
MERGED = (
    register.settings,
    register.rule_packs,
    inspections.item_files,
    appointments.capacities,
    fleet.owners,
    fleet.vessels,
    fleet.former_registrations,
    fleet.bad_cells,
    inspections.checklist_copies,
    inspections.inspections,
    inspections.answers,
    inspections.photos,
    inspections.seals,
    records.surveys,
    records.certificates,
    records.extensions,
    records.findings,
    records.postponements,
    records.damages,
    records.decisions,
    appointments.appointments,
)
MERGED_BY_NAME = {table.name: table for table in MERGED}

LEFT_OUT = (
    # Each copy has its own. The journal is handed over entry by entry.
    register.meta,
    register.journal,
    derived.summaries,
    derived.obligations,
    # The office's alone.
    field.check_ins,
    field.conflicts,
    field.row_aliases,
    reminders.reminders,
    reminders.outbox,
    reminders.digests,
    reminders.owner_links,
)

# Half of one of these from each side would be a record that nobody made.
_TOGETHER = (
    ("registration", "registration_key"),
    ("class_expiry", "class_expiry_entered"),
    ("name", "name_key"),
    ("voided_on", "voided_by", "void_reason"),
    ("closed", "closed_by", "closing_note"),
    ("status", "suspended_on", "suspension_reason"),
    ("checklist_id", "fitted_to"),
    ("mark", "readings", "thicknesses", "overruling"),
    ("source", "packs"),
    ("inspector", "inspector_key"),
    ("cancelled_on", "cancel_reason"),
)

# The program's own notes on another column: never compared, and never shown.
BOOKKEEPING = frozenset(
    {"registration_key", "class_expiry_entered", "name_key", "inspector_key", "packs", "revision"}
)

_UNDECLARED_REFERENCES = {
    fleet.owners: {"merged_into": fleet.owners},
    records.surveys: {"visit_id": records.surveys},
}


@cache
def parts(table: Table) -> tuple[tuple[str, ...], ...]:
    """The columns in the units that are merged. Each goes by the name of its first column."""
    names = [name for name in table.c.keys() if name not in {"id", *file_columns(table)}]  # noqa: SIM118
    groups = [group for group in _TOGETHER if set(group) <= set(names)]
    alone = set(names).difference(*groups, BOOKKEEPING)
    return (*groups, *((name,) for name in names if name in alone))


@cache
def references(table: Table) -> dict[str, Table]:
    """The columns that hold another row's id, and that row's table."""
    declared = {key.parent.name: key.column.table for key in table.foreign_keys}
    return declared | _UNDECLARED_REFERENCES.get(table, {})
