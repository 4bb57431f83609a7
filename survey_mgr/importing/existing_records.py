"""What the register already holds of the vessels in a list."""

import json
from collections import defaultdict
from collections.abc import Iterable
from datetime import date

from sqlalchemy import Connection, Table, select

from db.engine.bulk import AnyRow, AnySelect, rows_where_in
from db.tables.derived import summaries
from db.tables.fleet import bad_cells, former_registrations, vessels
from db.tables.records import surveys
from db.tables.register import journal

# A vessel's id, a kind and a day.
SurveyKey = tuple[str, str, date]


def vessels_by_key(
    connection: Connection, listed: Iterable[str | None], *columns: str
) -> dict[str, AnyRow]:
    """The vessel that has each number now, else the last that had it. Its id, key and rules too."""
    keys = set(filter(None, listed))
    query: AnySelect = select(*vessels.c["id", "registration_key", "rules", *columns])
    current = rows_where_in(connection, query, vessels.c.registration_key, keys)
    found = {row.registration_key: row for row in current}
    former = former_registrations.c
    holders = select(former.registration_key, former.vessel_id).order_by(former.id)
    unfound = {
        key: id for key, id in connection.execute(holders) if key in keys and key not in found
    }
    rows = {row.id: row for row in rows_where_in(connection, query, vessels.c.id, unfound.values())}
    return found | {key: rows[id] for key, id in unfound.items()}


def by_id(connection: Connection, table: Table, ids: Iterable[str]) -> dict[str, AnyRow]:
    return {row.id: row for row in rows_where_in(connection, select(table), table.c.id, ids)}


def by_vessel(connection: Connection, table: Table, ids: Iterable[str]) -> dict[str, list[AnyRow]]:
    found = defaultdict(list)
    for row in rows_where_in(connection, select(table), table.c.vessel_id, ids):
        found[row.vessel_id].append(row)
    return found


def survey_results(connection: Connection, ids: Iterable[str]) -> dict[SurveyKey, set[str]]:
    """Voided surveys too, so that a list does not bring one back; but they have no result."""
    found: dict[SurveyKey, set[str]] = {}
    query = select(*surveys.c["vessel_id", "kind", "completed", "result", "voided_on"])
    for id, kind, day, result, voided in rows_where_in(connection, query, surveys.c.vessel_id, ids):
        results = found.setdefault((id, kind, day), set())
        if not voided:
            results.add(result)
    return found


def class_expiries(connection: Connection, ids: Iterable[str]) -> dict[str, date | None]:
    """Those in force."""
    query = select(summaries.c.vessel_id, summaries.c.class_expiry)
    rows = rows_where_in(connection, query, summaries.c.vessel_id, ids)
    return {row.vessel_id: row.class_expiry for row in rows}


def corrections(connection: Connection, ids: Iterable[str]) -> set[tuple[str, str, str]]:
    """What has been put right since it was imported: a vessel's id, a field and the old text.

    The journal is the memory of that: bad cells that are gone, and class expiries that changed.
    """
    found = set()
    query = select(journal.c.subject_id, journal.c.changes)
    for id, changes in rows_where_in(connection, query, journal.c.subject_id, ids):
        for table, _row, action, fields in json.loads(changes):
            if table == bad_cells.name and action == "delete":
                found.add((id, fields["field"][0], fields["text"][0]))
            elif table == vessels.name and action == "update" and "class_expiry" in fields:
                found.add((id, "class_expiry", fields["class_expiry"][0]))
    return found
