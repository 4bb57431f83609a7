"""Read the facts that the scheduler counts from."""

from collections.abc import Sequence

from sqlalchemy import Connection, Table, select

from db.bulk import AnyRow, rows_where_in
from db.tables import records
from scheduling import facts
from scheduling.facts import Facts
from scheduling.terms import DecisionKind, ObligationKind, Result, SurveyKind

# Calling an enum is slow enough to show over a million surveys.
_KINDS = {kind.value: kind for kind in SurveyKind}
_RESULTS = {result.value: result for result in Result}


def load_facts(connection: Connection, vessel_rows: Sequence[AnyRow]) -> dict[str, Facts]:
    """The facts of each of these rows of the vessel table, by id."""
    found = {
        v.id: Facts(v.length_m, v.sheathed, v.class_expiry, v.class_expiry_entered)
        for v in vessel_rows
    }

    def read(table: Table, names: Sequence[str]) -> list[AnyRow]:
        query = select(table.c.vessel_id, *(table.c[name] for name in names))
        if "voided_on" in table.c:
            query = query.where(table.c.voided_on.is_(None))
        return list(rows_where_in(connection, query, table.c.vessel_id, found))

    for vessel, day, kind, result, expiry, docked, id in read(
        records.surveys, facts.SurveyFact._fields
    ):
        survey = facts.SurveyFact(day, _KINDS[kind], _RESULTS[result], expiry, docked, id)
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
    for vessel, day, kind, id in read(records.decisions, facts.DecisionFact._fields):
        found[vessel].decisions.append(facts.DecisionFact(day, DecisionKind(kind), id))
    return found
