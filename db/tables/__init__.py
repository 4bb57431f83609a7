"""Every table of the register. Importing this package completes `metadata`."""

from db.tables import appointments, derived, field, fleet, inspections, records, register, reminders
from db.tables.base import metadata

__all__ = [
    "appointments",
    "derived",
    "field",
    "fleet",
    "inspections",
    "metadata",
    "records",
    "register",
    "reminders",
]
