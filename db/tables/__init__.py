"""Every table of the register. Importing this package completes `metadata` and `RECORD_TYPES`."""

from db.tables import (
    appointments,
    derived,
    field,
    fleet,
    imports,
    inspections,
    record_digests,
    records,
    register,
    reminders,
)
from db.tables.base import metadata
from db.tables.record_types import RECORD_TYPES, RecordType, Travel

_PARENTS_FIRST = [
    module.__name__
    for module in (
        register,
        fleet,
        inspections,
        records,
        appointments,
        field,
        record_digests,
        reminders,
        imports,
        derived,
    )
]


def _merge_order(each: RecordType) -> tuple[bool, int]:
    return each.travel is not Travel.WHOLE, _PARENTS_FIRST.index(each.model.__module__)


# The tables of a field file, each after those that it refers to.
MERGED = tuple(
    each.table
    for each in sorted(RECORD_TYPES.values(), key=_merge_order)
    if each.travel is not Travel.NEVER
)
MERGED_BY_NAME = {table.name: table for table in MERGED}
# The bookkeeping columns of all tables. They are matched by name alone, so no table may give such
# a name to a column that people fill in.
BOOKKEEPING = frozenset(name for each in RECORD_TYPES.values() for name in each.bookkeeping)

__all__ = ["BOOKKEEPING", "MERGED", "MERGED_BY_NAME", "RECORD_TYPES", "metadata"]
