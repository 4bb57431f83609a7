"""Edition numbers for calendar events: how many times a vessel's dates may have moved.

They are counted from the journal and the records, so that none has to be stored.
"""

from collections import Counter
from collections.abc import Collection
from datetime import date

from sqlalchemy import ColumnElement, Connection, Table, func, or_, select

from db.engine.bulk import rows_where_in
from db.tables import RECORD_TYPES
from db.tables.record_types import Moves
from db.tables.records import papers
from db.tables.register import journal, rule_packs

_MOVE_DATES = [each for each in RECORD_TYPES.values() if each.moves is Moves.DATES]


def load_editions(
    connection: Connection, vessel_ids: Collection[str], day: date, of_papers: bool = False
) -> dict[str, tuple[int, str]]:
    """For each vessel, a count that never falls, and the moment of the last change or ""."""
    counted = [each for each in _MOVE_DATES if (each.table is papers) == of_papers]
    tally = select(func.count(), func.max(journal.c.at))
    of_rules = tally.where(journal.c.subject_id.is_(None), _wrote_to(rule_packs))
    rule_changes, rules_changed = connection.execute(of_rules).one()
    counts = Counter(dict.fromkeys(vessel_ids, rule_changes))
    changed = dict.fromkeys(vessel_ids, rules_changed or "")
    own = (
        tally.add_columns(journal.c.subject_id)
        .where(_wrote_to(*(each.table for each in counted)))
        .group_by(journal.c.subject_id)
    )
    for count, at, id in rows_where_in(connection, own, journal.c.subject_id, vessel_ids):
        counts[id] += count
        changed[id] = max(changed[id], at)
    # Also count the records dated up to `day`: the journal's count does not depend on the day.
    for each in counted:
        if not (each.day and each.vessel):
            continue
        happened, vessel = each.table.c[each.day], each.table.c[each.vessel]
        dated = select(vessel, func.count()).where(happened <= day).group_by(vessel)
        for id, count in rows_where_in(connection, dated, vessel, vessel_ids):
            counts[id] += count
    return {id: (counts[id], changed[id]) for id in vessel_ids}


def _wrote_to(*tables: Table) -> ColumnElement[bool]:
    return or_(*(journal.c.changes.contains(f'["{table.name}",') for table in tables))
