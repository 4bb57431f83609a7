"""How plans and appointments read, in a command's table and on a screen alike."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from typing import NamedTuple

import survey_mgr as api
from survey_mgr import N_, _, ngettext, show_date, show_kinds
from tui.display import REGISTRATION, Column, indicative_note, joined

_WEEKDAYS = N_("Mon Tue Wed Thu Fri Sat Sun")


class Trip(NamedTuple):
    """One inspector's day in a port plan."""

    day: date
    inspector: str | None
    vessels: list[str]


def with_weekday(day: date) -> str:
    return f"{_(_WEEKDAYS).split()[day.weekday()]} {show_date(day)}"


def show_month(month: date) -> str:
    return f"{month:%m/%Y}" if api.current_language() == "vi" else f"{month:%Y-%m}"


def _deadline(visit: api.planning.ProposedVisit) -> str:
    return show_date(visit.deadline) + ("*" if visit.indicative else "")


DAY = Column(N_("Day"), lambda row: with_weekday(row.day), 14)
INSPECTOR = Column(N_("Inspector"), "inspector")
SURVEYS = Column(N_("Kind"), lambda row: show_kinds(row.kinds), 20)
DEADLINE = Column(N_("Deadline"), _deadline, 11)
STANDING = Column(N_("Standing"), "standing", 13)
APPOINTMENT_COLUMNS = (DAY, INSPECTOR, REGISTRATION, SURVEYS, Column(N_("State"), "state", 9))
VESSEL_VISIT_COLUMNS = (
    DAY,
    SURVEYS,
    Column(N_("Clears"), "clears"),
    DEADLINE,
    Column(N_("State"), lambda v: _("Booked") if v.appointment_id else _("Proposed"), 10),
)
PORT_VISIT_COLUMNS = (DAY, INSPECTOR, REGISTRATION, SURVEYS, STANDING)
TRIP_COLUMNS = (DAY, INSPECTOR, Column(N_("Vessels"), lambda trip: len(trip.vessels), 7))
UNPLACED_COLUMNS = (
    REGISTRATION,
    STANDING,
    Column(N_("Deadline"), lambda left: show_date(left.deadline), 10),
    Column(N_("Why"), "obstacle"),
)


def trips_of(visits: Iterable[api.planning.ProposedVisit]) -> list[Trip]:
    trips: dict[tuple[date, str | None], list[str]] = {}
    for visit in visits:
        trips.setdefault((visit.day, visit.inspector), []).append(visit.registration)
    return [Trip(day, inspector, vessels) for (day, inspector), vessels in trips.items()]


def visit_lines(visit: api.planning.ProposedVisit) -> Iterator[str]:
    if visit.appointment_id:
        yield joined(_("Booked"), visit.inspector, visit.place)
    elif visit.earliest < visit.latest:
        span = {"first": show_date(visit.earliest), "last": show_date(visit.latest)}
        yield _("Any working day from {first} to {last} would do.", **span)
    yield from visit.notes


def indicative_lines(visits: Sequence[api.planning.ProposedVisit]) -> list[str]:
    return [indicative_note()] if any(visit.indicative for visit in visits) else []


def period_words(subject: str, first: date, last: date) -> str:
    return _(
        "{subject}: {first} to {last}",
        subject=subject,
        first=show_date(first),
        last=show_date(last),
    )


def port_summary(plan: api.planning.PortPlan) -> str:
    obstacles = Counter(left.obstacle is api.planning.Obstacle.UNKNOWN for left in plan.unplaced)
    counts = {
        "visits": len(plan.visits),
        "days": len(trips_of(plan.visits)),
        "left": obstacles[False],
        "unknown": obstacles[True],
        "waiting": len(plan.can_wait),
    }
    return _(
        "Visits: {visits}. Inspector-days: {days}. Not fitted: {left}. With unknown dates: "
        "{unknown}. Can wait for a later trip: {waiting}.",
        **{name: api.show_number(count) for name, count in counts.items()},
    )


def booked_words(count: int) -> str:
    return ngettext("{n} appointment is booked.", "{n} appointments are booked.", count)


def workload_summary(workload: api.planning.Workload) -> str:
    return _(
        "Overdue, unfit or suspended now: {behind}. With unknown dates: {unknown}.",
        behind=api.show_number(workload.behind),
        unknown=api.show_number(workload.unknown),
    )
