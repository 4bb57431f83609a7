"""How many times a vessel's dates may have moved, read from the record so that none is stored."""

from collections import Counter
from collections.abc import Collection
from datetime import date

from sqlalchemy import ColumnElement, Connection, Table, func, or_, select

from db.bulk import rows_where_in
from db.tables import records
from db.tables.fleet import vessels
from db.tables.register import journal, rule_packs

_DAY_OF = {
    records.surveys: "completed",
    records.certificates: "issued",
    records.extensions: "granted",
    records.postponements: "day",
}


def load_editions(
    connection: Connection, vessel_ids: Collection[str], day: date
) -> dict[str, tuple[int, str]]:
    """For each vessel, a count that never falls, and the moment of the last change or ""."""
    tally = select(func.count(), func.max(journal.c.at))
    of_rules = tally.where(journal.c.subject_id.is_(None), _wrote_to(rule_packs))
    rule_changes, rules_changed = connection.execute(of_rules).one()
    counts = Counter(dict.fromkeys(vessel_ids, rule_changes))
    changed = dict.fromkeys(vessel_ids, rules_changed or "")
    own = (
        tally.add_columns(journal.c.subject_id)
        .where(_wrote_to(vessels, records.findings, *_DAY_OF))
        .group_by(journal.c.subject_id)
    )
    for count, at, id in rows_where_in(connection, own, journal.c.subject_id, vessel_ids):
        counts[id] += count
        changed[id] = max(changed[id], at)
    # The journal is the same whatever the day asked about, and these are not.
    for table, column in _DAY_OF.items():
        c = table.c
        dated = select(c.vessel_id, func.count()).where(c[column] <= day).group_by(c.vessel_id)
        for id, count in rows_where_in(connection, dated, c.vessel_id, vessel_ids):
            counts[id] += count
    return {id: (counts[id], changed[id]) for id in vessel_ids}


def _wrote_to(*tables: Table) -> ColumnElement[bool]:
    return or_(*(journal.c.changes.contains(f'["{table.name}",') for table in tables))
