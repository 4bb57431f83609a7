"""Note each record that was entered without knowing of one that it would override.

A pass clears only a failure or damage that its surveyor could have known of, and a reinstatement
lifts only such a decision. What was known is told by the order of entry and by what a field file
held. No clock has a say.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import permutations
from typing import Any

from sqlalchemy import Connection, Table, select

from db.engine.bulk import AnyRow, batches, rows_where_in
from db.engine.ids import derived_id, short_id
from db.journal.change import Change
from db.queries.facts import load_facts
from db.tables import metadata
from db.tables.fleet import vessels
from db.tables.records import certificates, damages, decisions, standing_conflicts, surveys
from scheduling.common.i18n import _
from scheduling.counting.cycle import passed_in_order
from scheduling.counting.standing import all_causes, is_later
from scheduling.model.advice import Advice, Remedy
from scheduling.model.conflict_terms import BY_RULE, ConflictKind
from scheduling.model.facts import Facts, SurveyFact
from scheduling.model.terms import DecisionKind, Result
from survey_mgr._shared.records.dossier import Dossier

# A table, the id of the record that stands, and the id of the one that must not override it.
Pair = tuple[Table, str, str]


@dataclass(frozen=True, slots=True)
class Arrival:
    """Records that have just come into the register."""

    order: Mapping[str, int]
    """By id, the order in which they were entered."""
    held: Collection[str] | None = None
    """The ids of all that their field file held. None if they were entered in this register."""

    def is_apart(self, one: str, other: str) -> bool:
        """Whether one has just arrived from a file that lacked the other."""
        if self.held is None or not (one in self.order or other in self.order):
            return False
        return one not in self.held or other not in self.held

    def is_after(self, one: str, other: str) -> bool:
        return one in self.order and self.order.get(other, -1) < self.order[one]


def note_entered(change: Change, vessel_id: str, ids: Iterable[str]) -> None:
    """After a failure, damage or a decision is entered by hand."""
    _note_all(change, [vessel_id], Arrival(dict.fromkeys(ids, 0)))


def note_imported(change: Change, rows: Sequence[Mapping[str, Any]], ids: Sequence[str]) -> None:
    """After surveys are imported. In one list, a pass of a failed kind is its repeat."""

    def key(row: Mapping[str, Any]) -> tuple[object, ...]:
        return row["vessel_id"], row["kind"], row["completed"]

    if failed := {key(row) for row in rows if row.get("result") == Result.FAILED}:
        order = {
            id: len(rows) if key(row) in failed and row.get("result") != Result.FAILED else index
            for index, (id, row) in enumerate(zip(ids, rows, strict=True))
        }
        _note_all(change, {str(each[0]) for each in failed}, Arrival(order))


def find_unseen(
    change: Change, vessel_ids: Iterable[str], arrival: Arrival
) -> Iterator[tuple[str, Pair]]:
    """Each pair that the arrival makes, after its vessel's id."""
    for batch in batches(vessel_ids):
        rows = list(rows_where_in(change.connection, select(vessels), vessels.c.id, batch))
        for id, facts in load_facts(change.connection, rows).items():
            for find in _passes, _decisions, _certificates:
                yield from ((id, pair) for pair in find(facts, arrival, change.today))


def note_pair(change: Change, vessel_id: str, pair: Pair, **noted: str) -> str | None:
    """Gives the conflict's id, unless it was there already."""
    table, id, later_id = pair
    kept = None if table in (surveys, damages) else BY_RULE
    values = {"kind": ConflictKind.UNSEEN, "later_id": later_id, "kept": kept, **noted}
    return note_conflict(change, vessel_id, table, id, **values)


def note_conflict(
    change: Change, vessel_id: str, table: Table, record_id: str, **values: Any
) -> str | None:
    id = conflict_id(record_id, values.get("later_id"))
    if change.get(standing_conflicts, id):
        return None
    values = {"noted_by": change.actor, "noted_at": change.at, **values}
    where = {"vessel_id": vessel_id, "record_table": table.name, "record_id": record_id}
    return change.insert(standing_conflicts, id=id, **where, **values)


def conflict_id(record_id: str, later_id: str | None) -> str:
    return derived_id(record_id, str(later_id))


def open_rows(connection: Connection, vessel_ids: Iterable[str] | None = None) -> list[AnyRow]:
    """The conflicts that still matter. One ends by itself with a voiding, or with a later pass."""
    c = standing_conflicts.c
    query = select(standing_conflicts).where(c.kept.is_(None)).order_by(c.noted_at, c.id)
    if vessel_ids is None:
        rows = list(connection.execute(query))
    else:
        rows = list(rows_where_in(connection, query, c.vessel_id, vessel_ids))
    paired = {row.vessel_id for row in rows if row.later_id}
    unseen = {
        (survey.id, cause.id)
        for vessel in list(rows_where_in(connection, select(vessels), vessels.c.id, paired))
        for survey, cause in Dossier.of(connection, vessel).schedule().unseen
    }
    return [
        row
        for row in rows
        if ((row.later_id, row.record_id) in unseen if row.later_id else _stands(connection, row))
    ]


def conflict_warnings(connection: Connection, vessel_id: str) -> list[str]:
    kinds = dict.fromkeys(ConflictKind(row.kind) for row in open_rows(connection, [vessel_id]))
    return [
        Advice.of(_("Open conflict: {what}.", what=kind.label), Remedy.SETTLE_CONFLICT)
        for kind in kinds
    ]


def _note_all(change: Change, vessel_ids: Iterable[str], arrival: Arrival) -> None:
    for vessel_id, pair in find_unseen(change, vessel_ids, arrival):
        note_pair(change, vessel_id, pair)


def _stands(connection: Connection, conflict: AnyRow) -> bool:
    table = metadata.tables[conflict.record_table]
    row = connection.execute(select(table).where(table.c.id == conflict.record_id)).first()
    return row is not None and not getattr(row, "voided_on", None)


def _passes(facts: Facts, arrival: Arrival, today: date) -> Iterator[Pair]:
    for cause in all_causes(facts):
        day, table = facts.day_of(cause), surveys if isinstance(cause, SurveyFact) else damages
        for survey in passed_in_order(facts.surveys):
            # By either day, since a person may yet accept the one that a wrong clock gave.
            if not (is_later(survey, cause, day) or is_later(survey, cause, cause[0])):
                continue
            # An old failure that is entered late is cleared by the passes since, as its day says.
            entered_late = day == cause[0] < survey.completed <= today
            after = arrival.is_after(cause.id, survey.id) and not entered_late
            if after or arrival.is_apart(cause.id, survey.id):
                yield table, cause.id, survey.id


def _decisions(facts: Facts, arrival: Arrival, today: date) -> Iterator[Pair]:
    gravest_first = list(DecisionKind)
    for one, other in permutations(facts.decisions, 2):
        day, other_day = facts.day_of(one), facts.day_of(other)
        if one.kind is DecisionKind.REINSTATED or other_day < min(day, one.day):
            continue
        if arrival.is_apart(one.id, other.id):
            is_milder = gravest_first.index(other.kind) > gravest_first.index(one.kind)
            unseen = other.kind is DecisionKind.REINSTATED or (other_day == day and is_milder)
        else:
            sorts_later = (other_day, other.id) > (day, one.id)
            misdated = other_day == day or other_day > today or day != one.day
            unseen = arrival.is_after(one.id, other.id) and sorts_later and misdated
        if unseen:
            yield decisions, one.id, other.id


def _certificates(facts: Facts, arrival: Arrival, _today: date) -> Iterator[Pair]:
    for one, other in permutations((each for each in facts.certificates if each.issued), 2):
        if one.issued != other.issued:
            continue
        if arrival.is_apart(one.id, other.id):
            # The one that ends first stands. The end of an id is random, and owes nothing to time.
            unseen = (one.expires, short_id(one.id)) < (other.expires, short_id(other.id))
        else:
            unseen = arrival.is_after(one.id, other.id) and other.id > one.id
        if unseen:
            yield certificates, one.id, other.id
