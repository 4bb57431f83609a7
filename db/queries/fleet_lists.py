"""Fleet questions: who stands where on a day."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from sqlalchemy import (
    ColumnElement,
    Connection,
    FromClause,
    and_,
    case,
    exists,
    false,
    func,
    or_,
    select,
    true,
    union_all,
)

from db.engine.bulk import AnyRow, AnySelect, rows_where_in
from db.engine.connections import is_sqlite
from db.queries import derived_rows
from db.queries.scratch_tables import scratch_tables
from db.tables.derived import obligations, summaries
from db.tables.fleet import owners, vessels
from scheduling.common.ordering import name_order, registration_order
from scheduling.common.text import fold, number_key, one_line, search_text
from scheduling.model.terms import BARRED, PRESSING, ObligationKind, Standing, State

SORTS = ("worst", "deadline", "registration", "owner", "port")
_RANK = {standing: rank for rank, standing in enumerate(Standing)}
# Further down a list than this, reading every row before the page costs more than sorting.
_LONGEST_WALK = 5000
_LETTERS = re.compile(r"[^\W\d_]+")


@dataclass(frozen=True, slots=True, kw_only=True)
class Selection:
    """Which vessels. Text matches a part, whatever its case and accents."""

    search: str | None = None
    owner: str | None = None
    port: str | None = None
    exact_port: str | None = None
    """A port's whole name."""
    lookalike_ports: Collection[str] = ()
    """Those that differ from `exact_port` in accents alone, which the folded column cannot tell."""
    rules: str | None = None
    vessel_ids: Collection[str] | None = None
    owner_id: str | None = None

    def condition(self, summary: FromClause) -> ColumnElement[bool]:
        c = summary.c
        conditions = [_found_by(word, summary) for word in self._words]
        conditions += [
            column.contains(fold(one_line(text)), autoescape=True)
            for column, text in ((c.owner_search, self.owner), (c.port_search, self.port))
            if text
        ]
        if self.exact_port:
            conditions.append(c.port_search == fold(self.exact_port))
        if self.lookalike_ports:
            elsewhere = select(vessels.c.id).where(vessels.c.port.in_(self.lookalike_ports))
            conditions.append(c.vessel_id.not_in(elsewhere.correlate(None)))
        if self.rules:
            conditions.append(c.rules == self.rules)
        if self.vessel_ids is not None:
            conditions.append(c.vessel_id.in_(self.vessel_ids))
        if self.owner_id:
            owned = select(vessels.c.id).where(vessels.c.owner_id == self.owner_id).correlate(None)
            conditions.append(c.vessel_id.in_(owned))
        return and_(true(), *conditions)

    def inexact_words(self, summary: FromClause) -> ColumnElement[int] | None:
        """Count the search's words that a row lacks with those accents. None if none was typed."""
        if all(fold(word) == word.casefold() for word in self._words):
            return None
        first, *others = (case((_spelt_as(word, summary), 0), else_=1) for word in self._words)
        return sum(others, first)

    @property
    def _words(self) -> list[str]:
        return one_line(self.search or "").split()


def by_code_point(connection: Connection, key: ColumnElement[str]) -> ColumnElement[str]:
    """Make a sort key sort as it does in Python. PostgreSQL would follow its locale."""
    return key if is_sqlite(connection) else key.collate("C")


def _found_by(word: str, summary: FromClause) -> ColumnElement[bool]:
    c, text, number = summary.c, search_text(word), search_text(number_key(word))
    found = c.search.contains(text, autoescape=True)
    if number == text or not any(map(str.isdigit, number)):
        return found
    # It has dots or leading zeros. Its digits must be a whole number: 0900 is no part of 90001.
    if number[0].isalpha() and number[-1].isalpha():
        return or_(found, c.search.contains(number, autoescape=True))
    return or_(found, c.sort_key.contains(registration_order(word), autoescape=True))


def _spelt_as(word: str, summary: FromClause) -> ColumnElement[bool]:
    c, key = summary.c, name_order(word)
    names = c.owner_order, c.port_order, c.name_order
    found = [column.contains(key, autoescape=True) for column in names]
    if (letters := _LETTERS.match(word)) and "đ" in letters[0].lower():
        # BĐ and BD are two provinces.
        found.append(c.sort_key.startswith(registration_order(letters[0]), autoescape=True))
    return or_(*found)


class FleetOnDay:
    """The selected vessels as they stood on one day.

    `summary` and `obligation` have the columns of the derived tables. Vessels with a fact after
    that day are worked out again into scratch tables, so every question is still one query.
    """

    def __init__(self, connection: Connection, day: date, selection: Selection) -> None:
        self.connection, self.day = connection, day
        self.summary, self.obligation = _tables_on(connection, day, selection)
        self.selected = selection.condition(self.summary)
        self._selection = selection

    @property
    def standing(self) -> ColumnElement[str]:
        return func.coalesce(self.summary.c.held, self._state(self.summary))

    def keep_standings(self, standings: Collection[Standing]) -> None:
        """Narrow the selection to vessels of these standings, if any are given."""
        self.selected = and_(self.selected, self._in_standings(standings))

    def keep_owing(self, states: Collection[State], kinds: Collection[str]) -> None:
        """Narrow the selection to the vessels for which `due` gives a line."""
        listed = self.due(states, kinds, "registration").order_by(None).subquery()
        owing = select(listed.c.vessel_id).correlate(None)
        self.selected = and_(self.selected, self.summary.c.vessel_id.in_(owing))

    def counts(self) -> dict[Standing, int]:
        each = select(self._rank(self.summary).label("rank")).where(self.selected).subquery()
        query = select(each.c.rank, func.count()).group_by(each.c.rank)
        found = dict(self.connection.execute(query).all())
        return {standing: found.get(rank, 0) for standing, rank in _RANK.items()}

    def vessel_ids(self, standings: Collection[Standing], sort: str) -> AnySelect:
        query = select(self.summary.c.vessel_id).where(self.selected, self._in_standings(standings))
        return query.order_by(*self._order(sort, self.summary))

    def vessels(self, ids: Sequence[str]) -> list[AnyRow]:
        """Each vessel's whole row with its owner and summary, in the order of `ids`."""
        s = self.summary
        query = select(
            vessels,
            owners.c.name.label("owner"),
            *(owners.c[name].label(f"owner_{name}") for name in ("email", "phone", "address")),
            s.c.class_expiry.label("class_expiry_in_force"),
            *s.c["certificate_number", "certificate_expiry", "incomplete"],
            self.standing.label("standing"),
        ).select_from(vessels.join(s, s.c.vessel_id == vessels.c.id).outerjoin(owners))
        found = {row.id: row for row in rows_where_in(self.connection, query, vessels.c.id, ids)}
        return [found[id] for id in ids]

    def due(self, states: Collection[State], kinds: Collection[str], sort: str) -> AnySelect:
        """Obligations in these states; with no states, what each vessel owes next."""
        s, o = self.summary, self.obligation
        query = (
            select(
                *vessels.c["registration", "name"],
                owners.c.name.label("owner"),
                *o.c["kind", "opens", "due", "deadline"],
                self._state(o).label("state"),
                self.standing.label("standing"),
                *o.c["basis", "clause", "last_done"],
                s.c.incomplete,
                *vessels.c["port", "rules"],
                owners.c.phone.label("owner_phone"),
                o.c.vessel_id,
                vessels.c.owner_id,
                o.c.record_id,
            )
            .select_from(
                o.join(s, s.c.vessel_id == o.c.vessel_id)
                .join(vessels, vessels.c.id == o.c.vessel_id)
                .outerjoin(owners)
            )
            .where(self.selected, self.in_states(states) if states else self._owed_next())
        )
        return query.where(self.of_kinds(kinds)).order_by(*self._order(sort, o))

    def of_kinds(self, kinds: Collection[str] = ()) -> ColumnElement[bool]:
        """With no kinds, all but papers."""
        kind = self.obligation.c.kind
        return kind.in_(kinds) if kinds else kind != ObligationKind.PAPER.value

    def page(
        self,
        query: AnySelect,
        sort: str,
        wanted: Collection[str],
        limit: int | None,
        offset: int | None,
    ) -> Sequence[AnyRow]:
        """Some rows of `vessel_ids` or `due`. `wanted` are the standings or states it asks for."""
        end = (offset or 0) + (limit or 0)
        by_index = limit and sort == "worst" and end <= _LONGEST_WALK and not self._few_match()
        exact = query.where(self._is_exact(self.summary))
        if by_index and len(worst := self._worst(exact, wanted, end)) == end:
            return worst[offset:]
        return self.connection.execute(query.limit(limit).offset(offset)).all()

    def in_states(self, states: Collection[State]) -> ColumnElement[bool]:
        if set(states) == set(State):
            return true()
        return or_(false(), *(self._is_in(state, self.obligation) for state in states))

    def _in_standings(self, standings: Collection[Standing]) -> ColumnElement[bool]:
        if len(set(standings)) in (0, len(Standing)):
            return true()
        return self._rank(self.summary).in_([_RANK[code] for code in standings])

    def _owed_next(self) -> ColumnElement[bool]:
        """A vessel's pressing obligations; failing those its upcoming ones, or else the unknown."""
        earliest = self.summary.c.opens
        upcoming = and_(earliest > self.day, self.in_states([State.UPCOMING]))
        return or_(self.in_states(PRESSING), upcoming, earliest.is_(None))

    def _is_exact(self, summary: FromClause) -> ColumnElement[bool]:
        inexact = self._selection.inexact_words(summary)
        return true() if inexact is None else inexact == 0

    def _few_match(self) -> bool:
        """Whether a sample shows the search to be too narrow for `_worst` to fill a page."""
        if not self._selection.search:
            return False
        sample = select(self.summary).limit(2000).subquery()
        matches = select(func.count()).select_from(sample).where(self._selection.condition(sample))
        return self.connection.execute(matches.where(self._is_exact(sample))).scalar_one() < 10

    def _worst(self, query: AnySelect, wanted: Collection[str], most: int) -> list[AnyRow]:
        """Read the worst rows one state at a time, by index, to avoid ranking every row."""
        held = self.summary.c.held
        dated = self.obligation if "kind" in query.selected_columns else self.summary
        barred = query.where(held.in_(BARRED), held.is_not(None))
        rows = list(self.connection.execute(barred.limit(most)))
        by_deadline = query.where(~self._is_held(dated)).order_by(None)
        by_deadline = by_deadline.order_by(dated.c.deadline, *self._by_registration(dated))
        # The other states share the rest of the index. A search, or the far larger table of
        # obligations, could make that walk slower than the scan.
        walks_on = dated is self.summary and not self._selection.search
        for state in [*PRESSING, State.UPCOMING] if walks_on else [State.OVERDUE]:
            if len(rows) < most and (not wanted or state in wanted):
                stage = by_deadline.where(self._is_in(state, dated))
                if state is not State.OVERDUE:
                    stage = stage.where(dated.c.deadline >= self.day)
                rows += self.connection.execute(stage.limit(most - len(rows)))
        return rows

    def _is_held(self, dated: FromClause) -> ColumnElement[bool]:
        """Whether a row ranks by the standing. An exempt boat's papers go by their dates."""
        held = self.summary.c.held
        if dated is self.obligation:
            return and_(held.is_not(None), held != Standing.EXEMPT.value)
        return held.is_not(None)

    def _is_in(self, state: State, dated: FromClause) -> ColumnElement[bool]:
        """Spelt as comparisons, which an index can serve."""
        c, day = dated.c, self.day
        return {
            State.OVERDUE: c.deadline < day,
            State.GRACE: and_(c.due < day, c.deadline >= day),
            State.OPEN: and_(c.opens <= day, c.due >= day),
            State.UPCOMING: c.opens > day,
            State.UNKNOWN: c.deadline.is_(None),
        }[state]

    def _state(self, dated: FromClause) -> ColumnElement[str]:
        c, day = dated.c, self.day
        return case(
            (c.deadline < day, State.OVERDUE.value),
            (c.due < day, State.GRACE.value),
            (c.opens <= day, State.OPEN.value),
            (c.opens > day, State.UPCOMING.value),
            else_=State.UNKNOWN.value,
        )

    def _rank(self, dated: FromClause) -> ColumnElement[int]:
        """The position in worst-first order. One flat CASE: a nested one doubles a scan's time."""
        held, c, day = self.summary.c.held, dated.c, self.day
        return case(
            (
                self._is_held(dated),
                case({code.value: _RANK[code] for code in Standing}, value=held),
            ),
            (c.deadline < day, _RANK[Standing.OVERDUE]),
            (c.due < day, _RANK[Standing.GRACE]),
            (c.opens <= day, _RANK[Standing.OPEN]),
            (c.opens > day, _RANK[Standing.UPCOMING]),
            else_=_RANK[Standing.UNKNOWN],
        )

    def _order(self, sort: str, dated: FromClause) -> list[ColumnElement[Any]]:
        s = self.summary.c
        rank, deadline = self._rank(dated), dated.c.deadline.nulls_last()
        owner, port = (
            by_code_point(self.connection, key).nulls_last()
            for key in s["owner_order", "port_order"]
        )
        first: dict[str, list[ColumnElement[Any]]] = {
            "worst": [rank, deadline],
            "deadline": [deadline],
            "registration": [],
            "owner": [owner],
            "port": [port, rank, deadline],
        }
        inexact = None if sort == "deadline" else self._selection.inexact_words(self.summary)
        exact_first = [] if inexact is None else [inexact]
        return [*exact_first, *first[sort], *self._by_registration(dated)]

    def _by_registration(self, dated: FromClause) -> list[ColumnElement[Any]]:
        keys = self.summary.c["sort_key", "vessel_id"]
        within_vessel = [dated.c.place] if dated is self.obligation else []
        return [*(by_code_point(self.connection, key) for key in keys), *within_vessel]


def _tables_on(
    connection: Connection, day: date, selection: Selection
) -> tuple[FromClause, FromClause]:
    superseded = true() if derived_rows.is_outdated(connection) else summaries.c.latest_fact > day
    query = select(summaries.c.vessel_id).where(superseded, selection.condition(summaries))
    ids = connection.scalars(query).all()
    if not ids:
        return summaries, obligations
    then = scratch_tables(connection, derived_rows.derive(connection, ids, day))
    summary, obligation = (
        union_all(
            select(stored).where(~exists().where(then[0].c.vessel_id == stored.c.vessel_id)),
            select(worked_out),
        ).subquery()
        for stored, worked_out in zip((summaries, obligations), then, strict=True)
    )
    return summary, obligation
