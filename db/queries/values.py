"""Convert database rows to the plain values that the API returns."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import fields
from datetime import date
from functools import cache
from types import UnionType
from typing import Any, TypeVar, get_args, get_type_hints

from sqlalchemy import ColumnElement, Connection, select

from db.engine.bulk import AnyRow, rows_where_in
from db.tables.fleet import vessels
from db.tables.records import findings, papers, postponements
from scheduling.common.ordering import registration_order
from scheduling.counting import obligations
from scheduling.model.facts import PaperFact
from scheduling.model.terms import Basis, ObligationKind, Standing, State, Term
from scheduling.values import DueLine, Finding, Paper, Postponement, Vessel

T = TypeVar("T")

_KINDS, _STATES, _STANDINGS, _BASES = (
    {term.value: term for term in terms} for terms in (ObligationKind, State, Standing, Basis)
)


def from_row(kind: type[T], row: AnyRow, /, **more: Any) -> T:
    """Fill a dataclass from the columns of the same names, turning codes into terms."""
    source = dict(zip(row._fields, row, strict=True)) | more
    return kind(
        **{
            name: term(source[name]) if term and source[name] else source[name]
            for name, term in _shape(kind)  # type: ignore[arg-type]
        }
    )


def vessel_from_row(row: AnyRow) -> Vessel:
    """Convert a row of `FleetOnDay.vessels`."""
    return from_row(Vessel, row, class_expiry=row.class_expiry_in_force, owner=row.owner or None)


def due_lines(rows: Sequence[AnyRow]) -> list[DueLine]:
    """Convert the rows of `FleetOnDay.due`."""
    return [
        DueLine._make(
            (*r[:3], _KINDS[r[3]], *r[4:7], _STATES[r[7]], _STANDINGS[r[8]], _BASES[r[9]], *r[10:])
        )
        for r in rows
    ]


def load_findings(connection: Connection, *conditions: ColumnElement[bool]) -> list[Finding]:
    """Load the findings that meet the conditions, newest first, each with its postponements."""
    query = select(findings, vessels.c.registration).join(vessels).where(*conditions)
    rows = connection.execute(query.order_by(findings.c.raised.desc(), findings.c.id)).all()
    moves = defaultdict(list)
    in_order = select(postponements).order_by(postponements.c.day, postponements.c.fix_by)
    for row in rows_where_in(
        connection, in_order, postponements.c.finding_id, [r.id for r in rows]
    ):
        moves[row.finding_id].append(from_row(Postponement, row))
    return [
        from_row(
            Finding,
            row,
            postponements=tuple(moves[row.id]),
            fix_by=moves[row.id][-1].fix_by if moves[row.id] else row.fix_by,
        )
        for row in rows
    ]


def load_papers(connection: Connection, day: date, *conditions: ColumnElement[bool]) -> list[Paper]:
    """Load all the papers of the vessels that meet the conditions, by vessel, latest first."""
    query = select(papers, vessels.c.registration).join(vessels).where(*conditions)
    rows = list(connection.execute(query.order_by(papers.c.expires.desc(), papers.c.id.desc())))
    held = defaultdict(list)
    for row in rows:
        if not row.voided_on:
            held[row.vessel_id].append(PaperFact(row.expires, row.id, row.sort))
    states = {o.record_id: o.state(day) for each in held.values() for o in obligations.papers(each)}
    rows.sort(key=lambda row: registration_order(row.registration))
    return [from_row(Paper, row, state=states.get(row.id)) for row in rows]


@cache
def _shape(kind: Any) -> list[tuple[str, type[Term] | None]]:
    hints = get_type_hints(kind)
    return [(field.name, _term_in(hints[field.name])) for field in fields(kind)]


def _term_in(hint: Any) -> type[Term] | None:
    options = get_args(hint) if isinstance(hint, UnionType) else (hint,)
    return next((t for t in options if isinstance(t, type) and issubclass(t, Term)), None)
