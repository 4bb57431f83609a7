"""How much falls due in each month."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import pairwise
from math import ceil

from sqlalchemy import Connection, func, select

from db.queries.fleet_lists import FleetOnDay, Selection
from scheduling.appointments import AppointmentState
from scheduling.common.dates import add_months
from scheduling.model.terms import OUT_OF_SERVICE, Standing
from scheduling.planning.simulation import MONTHS_AHEAD
from survey_mgr._shared.records.dossier import select_vessels
from survey_mgr._shared.stored_settings import load_settings
from survey_mgr.appointments.queries import load_appointments
from survey_mgr.appointments.workdays import working_days
from survey_mgr.register import Register

_BEHIND = (Standing.UNFIT, Standing.SUSPENDED, Standing.OVERDUE)


@dataclass(frozen=True, slots=True, kw_only=True)
class MonthLoad:
    month: date
    """Its first day."""
    vessels: int
    """With anything due in it, each counted once. What is in grace counts in the present month."""
    annual: int
    intermediate: int
    docking: int
    special: int
    certificate: int
    finding: int
    booked: int
    """Vessels with an appointment still ahead in it."""
    inspector_days: int
    """What those `vessels` take, at the office's visits a day."""
    working_days: int
    """From today on."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Workload:
    behind: int
    """Vessels that are overdue, unfit or suspended today."""
    unknown: int
    """Vessels with a date that cannot be worked out, and so is in no month."""
    months: tuple[MonthLoad, ...]


def workload(
    register: Register,
    *,
    port: str | None = None,
    exact_port: str | None = None,
    owner: str | None = None,
    rules: str | None = None,
) -> Workload:
    """Count what falls due in this month and the next eleven.

    Args:
        register: The open register.
        port: A part of the port's name; case and accents do not matter.
        exact_port: A port's whole name; accents matter, case does not.
        owner: A part of the owner's name.
        rules: A rule pack's id.

    Returns:
        Each month's load, from each vessel's next obligation of each kind.

    Raises:
        InvalidInput: An argument cannot be read.
    """
    with register.reading() as connection:
        today = register.day(connection)
        selection = select_vessels(
            connection, port=port, exact_port=exact_port, owner=owner, rules=rules
        )
        fleet = FleetOnDay(connection, today, selection)
        starts = [add_months(today.replace(day=1), n) for n in range(MONTHS_AHEAD + 1)]
        due, kinds = _falling_due(fleet, starts[-1])
        booked = _booked(connection, fleet, selection, starts[-1])
        counts, unknown = fleet.counts(), _incomplete(fleet)
        per_day = load_settings(connection).visits_per_day
    months = tuple(
        MonthLoad(
            month=month,
            vessels=len(due[month]),
            annual=kinds[month, "annual"],
            intermediate=kinds[month, "intermediate"],
            docking=kinds[month, "docking"],
            special=kinds[month, "special"],
            certificate=kinds[month, "certificate"],
            finding=kinds[month, "finding"],
            booked=len(booked[month]),
            inspector_days=ceil(len(due[month]) / per_day),
            working_days=len(working_days(max(month, today), following - timedelta(days=1))),
        )
        for month, following in pairwise(starts)
    )
    return Workload(behind=sum(counts[s] for s in _BEHIND), unknown=unknown, months=months)


def _falling_due(
    fleet: FleetOnDay, end: date
) -> tuple[dict[date, set[str]], Counter[tuple[date, str]]]:
    o, s = fleet.obligation, fleet.summary
    query = (
        select(*o.c["vessel_id", "kind", "due"])
        .join_from(o, s, s.c.vessel_id == o.c.vessel_id)
        .where(fleet.selected, fleet.of_kinds(), o.c.deadline >= fleet.day, o.c.due < end)
    )
    vessels: dict[date, set[str]] = defaultdict(set)
    kinds: Counter[tuple[date, str]] = Counter()
    for vessel, kind, due in fleet.connection.execute(query):
        month = max(due, fleet.day).replace(day=1)
        vessels[month].add(vessel)
        kinds[month, kind] += 1
    return vessels, kinds


def _booked(
    connection: Connection, fleet: FleetOnDay, selection: Selection, end: date
) -> dict[date, set[str]]:
    ids = (
        None
        if selection == Selection()
        else connection.scalars(fleet.vessel_ids((), "registration"))
    )
    vessels: dict[date, set[str]] = defaultdict(set)
    for booked in load_appointments(
        connection, fleet.day, vessel_ids=ids, first=fleet.day, last=end
    ):
        if booked.state is AppointmentState.BOOKED:
            vessels[booked.day.replace(day=1)].add(booked.vessel_id)
    return vessels


def _incomplete(fleet: FleetOnDay) -> int:
    in_service = fleet.standing.not_in(OUT_OF_SERVICE)
    query = select(func.count()).where(fleet.selected, fleet.summary.c.incomplete, in_service)
    return fleet.connection.scalar(query) or 0
