"""Translated labels for the journal's operations, tables and fields. Unknown names stay as is."""

from collections.abc import Sequence
from typing import Any

from db.tables import RECORD_TYPES
from scheduling.common.i18n import N_, _
from scheduling.model.field_labels import FIELD_LABELS
from scheduling.model.terms import (
    show_kinds,
    show_sort,
)
from survey_mgr.vessel_fields import FIELDS

_BY_NAME = {table.name: record_type for table, record_type in RECORD_TYPES.items()}
OPERATIONS = {name: text for each in _BY_NAME.values() for name, text in each.operations.items()}
# The journal notes a restore as if backups were a table.
_TABLES = {"backup": N_("Backup")} | {n: each.label for n, each in _BY_NAME.items() if each.label}
# Elsewhere these two names are an order and a certificate's expiry.
_OF_A_PAPER = {"sort": "paper_sort", "expires": "paper_expiry"}
_ACTIONS = {
    "insert": N_("Added"),
    "update": N_("Changed"),
    "delete": N_("Deleted"),
    "restore": N_("Restored"),
}


def operation_label(name: str) -> str:
    return _label(OPERATIONS, name)


def table_label(name: str) -> str:
    return _label(_TABLES, name)


def action_label(name: str) -> str:
    return _label(_ACTIONS, name)


def field_label(table: str, name: str) -> str:
    name = _OF_A_PAPER.get(name, name) if table == "paper" else name
    return (
        FIELDS[name].label if table == "vessel" and name in FIELDS else _label(FIELD_LABELS, name)
    )


def code_label(table: str, name: str, value: Any) -> str | None:
    """Give the label of a stored code, or None if the value is no known code."""
    if (table, name) == ("paper", "sort"):
        return show_sort(value)
    record_type = _BY_NAME.get(table)
    if record_type is None or name not in record_type.codes:
        return None
    terms = record_type.terms_in(name, value)
    return show_kinds(filter(None, terms)) if all(terms) else None


def naming_columns(table: str, *, whole: bool) -> Sequence[str]:
    """Give the columns that identify a record to a reader; with `whole`, its details too."""
    if (record_type := _BY_NAME.get(table)) is None:
        return ["id"]
    return [*record_type.named_by, *(record_type.details if whole else ())]


def _label(labels: dict[str, str], name: str) -> str:
    return _(labels[name]) if name in labels else name
