"""The office's list: which vessels need attention, and what each needs next."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Unpack

from sqlalchemy import func, select

from db.engine.bulk import AnySelect, batches
from db.queries.fleet_lists import SORTS, FleetOnDay, Selection
from db.queries.values import due_lines
from scheduling.model.terms import (
    ATTENTION,
    BARRED,
    EVERYTHING,
    PRESSING,
    ObligationKind,
    Standing,
    State,
)
from scheduling.values import DueLine
from survey_mgr import entry
from survey_mgr._shared.records.due_filters import FilteredFleet, VesselFilters, refuse_unknown
from survey_mgr.entry import Day
from survey_mgr.register import Register

_NEED_ATTENTION = (*BARRED, *map(Standing, PRESSING))
_DATED = (*PRESSING, State.UPCOMING)


@dataclass(frozen=True, slots=True, kw_only=True)
class OverviewLine:
    registration: str
    name: str | None
    owner: str | None
    port: str | None
    standing: Standing
    """In a list by kind, the obligation's state, unless the vessel is unfit or suspended."""
    owed: tuple[DueLine, ...]
    """The most pressing obligation, then any others that are pressing too."""
    needs_survey: bool
    """Unfit or suspended with nothing pressing: it needs a survey now, whatever `owed` says."""


def overview_filters(show: str = ATTENTION, kind: str | None = None) -> VesselFilters:
    """Turn a choice on the office's list into filters, for the list and for its reports.

    Args:
        show: `attention` (unfit, suspended, overdue, in grace or open), `all`, or a standing.
        kind: Only this kind of obligation. A `show` that is a state is then the obligation's.

    Returns:
        The filters `standings`, `states` and `kinds`.

    Raises:
        InvalidInput: `show` or `kind` is not one of its choices.
    """
    show = entry.read_choice(show, "state", (ATTENTION, EVERYTHING, *Standing)) or ATTENTION
    kinds = entry.read_terms(ObligationKind, kind or (), "kind")
    if show == EVERYTHING:
        return {"standings": list(Standing), "states": list(State), "kinds": kinds}
    standings = list(_NEED_ATTENTION) if show == ATTENTION else [Standing(show)]
    if not kinds:
        return {"standings": standings}
    if states := [state for state in State if state.value in standings]:
        return {"standings": list(Standing), "states": states, "kinds": kinds}
    return {"standings": standings, "states": list(State), "kinds": kinds}


def list_overview(
    register: Register,
    *,
    as_of: Day | None = None,
    sort: str = "worst",
    limit: int | None = None,
    offset: int = 0,
    **filters: Unpack[VesselFilters],
) -> list[OverviewLine]:
    """List vessels with what each needs next, as the office's screen does.

    Args:
        register: The open register.
        as_of: The day asked about; else today.
        sort: worst, deadline, registration, owner or port.
        limit: The most to give; else all.
        offset: How many to skip.
        **filters: `standings`, `states`, `kinds`, `vessels`, `search`, `owner`, `port`,
            `exact_port` and `rules`, as in `due.list_due`. `overview_filters` gives the first
            three.

    Returns:
        A line for each vessel; or, where `kinds` or some `states` are given, for each obligation.

    Raises:
        InvalidInput: An argument cannot be read.
        NotFound: No vessel has a registration that was given.
    """
    refuse_unknown(filters, VesselFilters.__optional_keys__)
    order = entry.read_choice(sort, "sort", SORTS) or "worst"
    span = entry.read_whole(limit, "limit"), entry.read_whole(offset, "offset")
    with register.reading() as connection:
        found = FilteredFleet.read(connection, register.day(connection, as_of), filters)
        wanted = found.line_states if found.by_obligation else found.standings
        rows = found.fleet.page(_query(found, order), order, wanted, *span)
        if found.by_obligation:
            return [_obligation_line(due) for due in due_lines(rows)]
        pages = batches([id for (id,) in rows])
        return [line for ids in pages for line in _vessel_lines(found.fleet, ids)]


def count_overview(
    register: Register, *, as_of: Day | None = None, **filters: Unpack[VesselFilters]
) -> int:
    """Count the lines of `list_overview`.

    Args:
        register: The open register.
        as_of: The day asked about; else today.
        **filters: `standings`, `states`, `kinds`, `vessels`, `search`, `owner`, `port`,
            `exact_port` and `rules`, as in `due.list_due`.

    Returns:
        How many there are with no limit.

    Raises:
        InvalidInput: An argument cannot be read.
        NotFound: No vessel has a registration that was given.
    """
    refuse_unknown(filters, VesselFilters.__optional_keys__)
    with register.reading() as connection:
        found = FilteredFleet.read(connection, register.day(connection, as_of), filters)
        lines = _query(found, "registration").order_by(None).subquery()
        return connection.scalar(select(func.count()).select_from(lines)) or 0


def _query(found: FilteredFleet, sort: str) -> AnySelect:
    return found.lines(sort) if found.by_obligation else found.fleet.vessel_ids((), sort)


def _obligation_line(due: DueLine) -> OverviewLine:
    standing = due.standing if due.standing in BARRED else Standing(due.state.value)
    return _line(due.registration, due.name, due.owner, due.port, standing, [due])


def _vessel_lines(fleet: FleetOnDay, ids: Sequence[str]) -> Iterator[OverviewLine]:
    page = FleetOnDay(fleet.connection, fleet.day, Selection(vessel_ids=ids))
    owed: dict[str, list[DueLine]] = defaultdict(list)
    for due in due_lines(page.connection.execute(page.due(_DATED, (), "worst")).all()):
        if not owed[due.vessel_id] or due.state in PRESSING:
            owed[due.vessel_id].append(due)
    for row in page.vessels(ids):
        standing = Standing(row.standing)
        yield _line(row.registration, row.name, row.owner or None, row.port, standing, owed[row.id])


def _line(
    registration: str,
    name: str | None,
    owner: str | None,
    port: str | None,
    standing: Standing,
    owed: list[DueLine],
) -> OverviewLine:
    return OverviewLine(
        registration=registration,
        name=name,
        owner=owner,
        port=port,
        standing=standing,
        owed=tuple(owed),
        needs_survey=standing in BARRED and not any(due.state in PRESSING for due in owed),
    )
