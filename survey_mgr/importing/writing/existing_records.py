"""What the register already holds of the vessels in a list."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import date

from sqlalchemy import Connection, Table, select

from db.engine.bulk import AnyRow, rows_where_in
from db.tables.derived import summaries
from db.tables.records import surveys

# A vessel's id, a kind and a day.
SurveyKey = tuple[str, str, date]


def by_id(connection: Connection, table: Table, ids: Iterable[str]) -> dict[str, AnyRow]:
    return {row.id: row for row in rows_where_in(connection, select(table), table.c.id, ids)}


def by_vessel(connection: Connection, table: Table, ids: Iterable[str]) -> dict[str, list[AnyRow]]:
    found = defaultdict(list)
    for row in rows_where_in(connection, select(table), table.c.vessel_id, ids):
        found[row.vessel_id].append(row)
    return found


def survey_results(connection: Connection, ids: Iterable[str]) -> dict[SurveyKey, set[str]]:
    """Load the results of these vessels' surveys, by vessel, kind and day.

    A voided survey has its key but no result, so that a list does not bring it back.
    """
    found: dict[SurveyKey, set[str]] = {}
    query = select(*surveys.c["vessel_id", "kind", "completed", "result", "voided_on"])
    for id, kind, day, result, voided in rows_where_in(connection, query, surveys.c.vessel_id, ids):
        results = found.setdefault((id, kind, day), set())
        if not voided:
            results.add(result)
    return found


def class_expiries(connection: Connection, ids: Iterable[str]) -> dict[str, date | None]:
    """Load the class expiry in force for each of these vessels."""
    query = select(summaries.c.vessel_id, summaries.c.class_expiry)
    rows = rows_where_in(connection, query, summaries.c.vessel_id, ids)
    return {row.vessel_id: row.class_expiry for row in rows}
