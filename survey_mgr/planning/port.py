"""Trips to one port."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta

from sqlalchemy import ColumnElement, Connection, func, or_, select

from db.queries.fleet_lists import FleetOnDay, Selection
from db.tables.fleet import vessels
from scheduling.common.dates import add_months, show_date
from scheduling.common.errors import NotFound
from scheduling.common.i18n import _, ngettext
from scheduling.common.ordering import name_order
from scheduling.common.text import fold, one_line
from scheduling.model.advice import Advice, Remedy
from scheduling.model.terms import BARRED, ObligationKind, Standing
from scheduling.planning.fewest_visits import Planner
from scheduling.planning.simulation import last_day_ahead
from scheduling.planning.trips import LeftOut, Obstacle, Shift, plan_trips
from survey_mgr import entry
from survey_mgr._shared.records.dossier import select_vessels
from survey_mgr.appointments.booking import read_day_ahead
from survey_mgr.appointments.diary import Diary
from survey_mgr.appointments.queries import inspector_key
from survey_mgr.appointments.vessels_to_plan import VesselToPlan, load_vessels_to_plan
from survey_mgr.appointments.workdays import estimate_warnings
from survey_mgr.entry import Day
from survey_mgr.planning.proposals import ProposedVisit, open_days, proposed_visit
from survey_mgr.planning.vessel import DAYS_FOR_MONTHS, unknown_kinds, unknown_words
from survey_mgr.register import Register

_USUAL_PERIOD = timedelta(days=30)
_MOST_NAMED = 8


@dataclass(frozen=True, slots=True, kw_only=True)
class Unplaced:
    """A vessel, or a part of what it owes, that the plan leaves out."""

    registration: str
    standing: Standing
    obstacle: Obstacle
    kinds: tuple[ObligationKind, ...]
    deadline: date | None
    reason: str
    """Why, and what to do."""
    owner: str | None
    owner_phone: str | None


@dataclass(frozen=True, slots=True, kw_only=True)
class PortPlan:
    port: str
    first: date
    last: date
    visits: tuple[ProposedVisit, ...]
    """New ones only, by day and inspector."""
    unplaced: tuple[Unplaced, ...]
    """What does not fit, worst first, and then what is unknown."""
    can_wait: tuple[str, ...]
    """Vessels whose window is open, but which fall due after the period and found no spare room."""
    warnings: tuple[str, ...]


@entry.reads_flags
def plan_port(
    register: Register,
    port: str,
    *,
    inspectors: str | Iterable[str],
    first: Day | None = None,
    last: Day | None = None,
    days_off: Day | Iterable[Day] = (),
    early_docking: bool = True,
    exact: bool = False,
) -> PortPlan:
    """Propose days at a port that cover many vessels, the unfit and overdue first. Books nothing.

    Args:
        register: The open register.
        port: The port's name, or a part of it.
        inspectors: Who can go.
        first: The period's first day; by default today.
        last: Its last day; by default 30 days on.
        days_off: Days to avoid besides Sundays and public holidays.
        early_docking: Let a docking come before its window, to save a visit.
        exact: Take `port` as a whole name in which accents count, as when it is picked from a list.

    Returns:
        The visits, the vessels left out and why, those that can wait, and warnings.

    Raises:
        InvalidInput: No inspector is named, a day cannot be read, the period is not within the next
            12 months, or several ports match.
        NotFound: No vessel has that port.
    """
    names = _read_inspectors(inspectors)
    with register.reading() as connection:
        today = register.day(connection)
        first, last = _read_period(first, last, today)
        found = _find_port(connection, port)
        port = one_line(port) if exact else found
        fleet = FleetOnDay(connection, today, Selection())
        at_port = fleet.summary.c.port_search == fold(port)
        if exact:
            at_port = select_vessels(connection, exact_port=port).condition(fleet.summary)
        ids = connection.scalars(
            select(fleet.summary.c.vessel_id).where(
                at_port, or_(_may_need_a_visit(fleet, last), fleet.summary.c.incomplete)
            )
        ).all()
        to_plan = load_vessels_to_plan(connection, today, ids)
        diary = Diary(connection, today, first, last)
        portless = list(_portless(fleet, last))
    to_plan = {id: p for id, p in to_plan.items() if p.forecast.schedule.in_service}
    days = open_days(first, add_months(today, DAYS_FOR_MONTHS), days_off)
    shifts = {day: _shifts(diary, names, day, port) for day in days if day <= last}
    planner = Planner(today, days, early_docking=early_docking, wait_until=last)
    trips = plan_trips(planner, {id: p.forecast for id, p in to_plan.items()}, shifts, last)
    in_order = sorted(
        trips.placed, key=lambda visit: (visit.step.day, names.index(visit.inspector))
    )
    return PortPlan(
        port=port,
        first=first,
        last=last,
        visits=tuple(
            proposed_visit(to_plan[v.vessel], v.step, v.need, v.inspector, port) for v in in_order
        ),
        unplaced=(
            *(_left_out(to_plan[left.vessel], left) for left in trips.left),
            *(_unknown(p) for p in to_plan.values() if p.forecast.schedule.incomplete),
        ),
        can_wait=tuple(to_plan[vessel].row.registration for vessel in trips.can_wait),
        warnings=(*portless, *estimate_warnings(visit.step.day for visit in in_order)),
    )


def _read_inspectors(inspectors: str | Iterable[str]) -> list[str]:
    names: dict[str, str] = {}
    for given in [inspectors] if isinstance(inspectors, str) else inspectors:
        if name := entry.read_text(given, "inspectors"):
            names.setdefault(inspector_key(name), name)
    return entry.required(list(names.values()) or None, "inspectors")


def _read_period(first: Day | None, last: Day | None, today: date) -> tuple[date, date]:
    horizon = last_day_ahead(today)
    start = read_day_ahead(entry.read_date(first, "first") or today, "first", today)
    end = entry.read_date(last, "last") or max(start, min(start + _USUAL_PERIOD, horizon))
    for field, day, least in ("first", start, today), ("last", end, start):
        if not least <= day <= horizon:
            span = {"first": show_date(least), "last": show_date(horizon)}
            raise entry.refusal(field, day, _("give a day from {first} to {last}.", **span))
    return start, end


def _find_port(connection: Connection, typed: str) -> str:
    """By its name or a part of it, in the spelling that most of its vessels have."""
    wanted = entry.required(entry.read_text(typed, "port"), "port")
    spellings = select(vessels.c.port).group_by(vessels.c.port)
    rarest_first = connection.scalars(spellings.order_by(func.count(), vessels.c.port))
    ports: dict[str, str] = {fold(port): port for port in rarest_first if port}
    if fold(wanted) in ports:
        return ports[fold(wanted)]
    found = sorted((port for key, port in ports.items() if fold(wanted) in key), key=name_order)
    if len(found) > 1:
        listed = ", ".join(found[:_MOST_NAMED]) + ("…" if len(found) > _MOST_NAMED else "")
        raise entry.refusal("port", wanted, _("write one of: {choices}.", choices=listed))
    if not found:
        raise NotFound(
            Advice.of(_("No vessel has the port “{port}”.", port=wanted), Remedy.LIST_PORTS)
        )
    return found[0]


def _may_need_a_visit(fleet: FleetOnDay, last: date) -> ColumnElement[bool]:
    summary = fleet.summary.c
    return or_(summary.opens <= last, summary.held.in_(BARRED))


def _portless(fleet: FleetOnDay, last: date) -> Iterator[str]:
    nowhere = fleet.summary.c.port_search == ""
    query = select(func.count()).where(nowhere, _may_need_a_visit(fleet, last))
    if count := fleet.connection.scalar(query):
        yield ngettext(
            "{n} vessel that needs a visit has no port on record, and is in no port's plan.",
            "{n} vessels that need a visit have no port on record, and are in no port's plan.",
            count,
        )


def _shifts(diary: Diary, names: Sequence[str], day: date, port: str) -> list[Shift]:
    return [Shift(name, diary.room(name, day, port), diary.visits(name, day) > 0) for name in names]


def _left_out(vessel: VesselToPlan, left: LeftOut) -> Unplaced:
    forecast = left.need.forecast
    if left.obstacle is Obstacle.NO_DAY:
        reason = _(
            "The period has no working day by its deadline. Book it by hand, as soon as you can."
        )
    elif forecast.is_behind(vessel.forecast.free_from):
        reason = _("Every day of the period is full. Add an inspector, or plan a longer period.")
    else:
        reason = _("Every day in time for it is full. Add an inspector, or book it by hand.")
    kinds = tuple(dict.fromkeys(owed.kind for owed in left.need.step.cleared))
    deadline = forecast.limit if forecast.owed and kinds else None
    return _unplaced(vessel, left.obstacle, kinds, deadline, reason)


def _unknown(vessel: VesselToPlan) -> Unplaced:
    kinds = unknown_kinds(vessel.forecast.schedule)
    return _unplaced(vessel, Obstacle.UNKNOWN, kinds, None, unknown_words(kinds))


def _unplaced(
    vessel: VesselToPlan,
    obstacle: Obstacle,
    kinds: tuple[ObligationKind, ...],
    deadline: date | None,
    reason: str,
) -> Unplaced:
    row, forecast = vessel.row, vessel.forecast
    return Unplaced(
        registration=row.registration,
        standing=forecast.schedule.standing(forecast.free_from),
        obstacle=obstacle,
        kinds=kinds,
        deadline=deadline,
        reason=reason,
        owner=row.owner or None,
        owner_phone=row.owner_phone,
    )
