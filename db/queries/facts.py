"""Read the facts that the scheduler counts from."""

from collections.abc import Callable, Iterable, Sequence
from datetime import date
from functools import cache, partial
from operator import itemgetter

from sqlalchemy import Connection, String, Table, select, type_coerce

from db.engine.bulk import MANY, AnyRow, rows_where_in
from db.tables import records
from scheduling.model import facts
from scheduling.model.conflict_terms import Side
from scheduling.model.facts import Facts
from scheduling.model.terms import DecisionKind, ObligationKind, Result, SurveyKind

# Calling an enum is slow enough to show over a million surveys.
_KINDS = {kind.value: kind for kind in SurveyKind}
_RESULTS = {result.value: result for result in Result}
_survey: Callable[[tuple[object, ...]], facts.SurveyFact] = partial(tuple.__new__, facts.SurveyFact)
_PARTICULARS = ("id", "length_m", "sheathed", "class_expiry", "class_expiry_entered")


def load_facts(connection: Connection, vessel_rows: Sequence[AnyRow]) -> dict[str, Facts]:
    """Load the facts of each of these vessel rows, by the vessel's id."""
    if not vessel_rows:
        return {}
    # By position: reading a row's column by name takes ten times as long.
    particulars = itemgetter(*map(vessel_rows[0]._fields.index, _PARTICULARS))
    found = {
        id: Facts(length, sheathed, expiry, entered)
        for id, length, sheathed, expiry, entered in map(particulars, vessel_rows)
    }

    def read(table: Table, names: Sequence[str], raw: bool = False) -> Iterable[AnyRow]:
        if len(found) >= MANY and not connection.scalar(select(table.c.id).limit(1)):
            return ()
        columns = (type_coerce(table.c[n], String) if raw else table.c[n] for n in names)
        query = select(table.c.vessel_id, *columns)
        if "voided_on" in table.c:
            query = query.where(table.c.voided_on.is_(None))
        return rows_where_in(connection, query, table.c.vessel_id, found)

    for vessel, day, kind, result, expiry, docked, id in read(
        records.surveys, facts.SurveyFact._fields, raw=True
    ):
        survey = _survey(
            (
                _day(day),
                _KINDS[kind],
                _RESULTS[result],
                expiry and _day(expiry),
                docked and _day(docked),
                id,
            )
        )
        found[vessel].surveys.append(survey)
    for vessel, *values in read(records.certificates, facts.CertificateFact._fields):
        found[vessel].certificates.append(facts.CertificateFact(*values))
    for vessel, kind, *values in read(records.extensions, facts.ExtensionFact._fields):
        found[vessel].extensions.append(facts.ExtensionFact(ObligationKind(kind), *values))
    for vessel, *values in read(records.findings, facts.FindingFact._fields):
        found[vessel].findings.append(facts.FindingFact(*values))
    for vessel, *values in read(records.postponements, facts.PostponementFact._fields):
        found[vessel].postponements.append(facts.PostponementFact(*values))
    for vessel, *values in read(records.damages, facts.DamageFact._fields):
        found[vessel].damages.append(facts.DamageFact(*values))
    for vessel, *values in read(records.papers, facts.PaperFact._fields):
        found[vessel].papers += (facts.PaperFact(*values),)
    for vessel, day, kind, id in read(records.decisions, facts.DecisionFact._fields):
        found[vessel].decisions.append(facts.DecisionFact(day, DecisionKind(kind), id))
    for vessel, id, later_id, counts_from, kept in read(
        records.standing_conflicts, ("record_id", "later_id", "counts_from", "kept")
    ):
        known = found[vessel]
        if later_id and kept != Side.CLEARED:
            known.unseen |= {(later_id, id)}
        if counts_from and kept != Side.FIELD:
            known.counts_from = {**(known.counts_from or {}), id: counts_from}
    return found


@cache
def _day(stored: str | date) -> date:
    """Parse a day, sharing one object for each so that the scheduler's caches hash it only once."""
    return date.fromisoformat(stored) if isinstance(stored, str) else stored
